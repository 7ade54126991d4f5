import { existsSync } from 'node:fs';
import { cp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { CHECKOUT, FIXTURES, WORK } from './paths';
import { run } from './shell';
import { buildFolder, checksTypings, usesWebpack, type Build, type Workspace } from './workspaces';

/** These need each other at one version, and a registry may not have the newest of them all yet. */
const CLI_PACKAGES = ['@angular/cli', '@angular/build', '@angular/ssr'];
const WEBPACK_PACKAGES = ['@angular-devkit/build-angular', '@ngtools/webpack'];

/** An Angular workspace outside the checkout, worked on as a user would. */
export class App {
  readonly folder: string;

  constructor(readonly workspace: Workspace) {
    this.folder = join(WORK, workspace.name);
  }

  run(command: string) {
    return run(command, this.folder, this.workspace.major);
  }

  ng(command: string) {
    // Not through `npx`, which takes a second to start.
    const cli =
      this.workspace.packageManager === 'pnpm' ? 'pnpm exec ng' : `"${join('node_modules/.bin/ng')}"`;
    return this.run(`${cli} ${command}`);
  }

  add(packages: string) {
    return this.run(`${this.workspace.packageManager} add ${packages}`);
  }

  async create() {
    const { name, major, packageManager, isRendered = false, hasRouter } = this.workspace;
    await rm(this.folder, { recursive: true, force: true });
    const packages = [...CLI_PACKAGES, ...(usesWebpack(this.workspace) ? WEBPACK_PACKAGES : [])];
    const version = await this.newestOfAll(packages);
    const flags = `--package-manager ${packageManager} --ssr=${isRendered} --routing=${hasRouter}`;
    // This copy of the CLI only writes the files, and pnpm fetches it in a fraction of npm's time.
    await run(
      `pnpm dlx @angular/cli@${version} new ${name} --defaults --skip-git --skip-install ${flags}`,
      WORK,
      major,
    );
    await this.editJson('package.json', ({ dependencies, devDependencies }) => {
      for (const section of [dependencies, devDependencies]) {
        for (const key of CLI_PACKAGES.filter((key) => key in section)) section[key] = version;
        // No test here runs Karma.
        for (const key of Object.keys(section).filter((key) => key.startsWith('karma'))) delete section[key];
      }
      if (usesWebpack(this.workspace)) devDependencies[WEBPACK_PACKAGES[0]] = version;
      if (!hasRouter) delete dependencies['@angular/router'];
    });
    await this.edit('angular.json', (text) => text.replace('"src/styles.css"', ''));
    await this.edit('tsconfig.json', (text) =>
      text
        .replace(/\s*"strictTemplates": true,?/, '')
        .replace('"angularCompilerOptions": {', '$& "strictTemplates": true,'),
    );
    // Otherwise pnpm stops to ask which of Angular's dependencies may run scripts. None needs to.
    if (packageManager === 'pnpm') await this.write('pnpm-workspace.yaml', 'strictDepBuilds: false\n');
    await this.run(`${packageManager} install`);
  }

  /** Runs the README's install line, with `source` for the tarball that `npm pack` leaves beside a clone. */
  async installAsReadmeSays(source: string) {
    const { name, version } = JSON.parse(await readFile(join(CHECKOUT, 'package.json'), 'utf8'));
    const tarball = `../${name}-${version}.tgz`;
    const readme = await readFile(join(CHECKOUT, 'README.md'), 'utf8');
    const line = readme.split(/\r?\n/).find((candidate) => candidate.startsWith(`npx ng add ${tarball}`));
    if (!line) throw new Error(`README.md has no line that runs \`npx ng add ${tarball}\`.`);
    return this.run(line.replace(tarball, () => `"${source}"`));
  }

  /** The major version of an installed package. */
  async majorOf(name: string) {
    return parseInt(JSON.parse(await this.read(`node_modules/${name}/package.json`)).version);
  }

  async build(build: Build, project = this.workspace.name) {
    await this.seedCache(project);
    const config = await this.read('tsconfig.json');
    if (checksTypings(this.workspace, build))
      await this.edit('tsconfig.json', (text) =>
        text.replace('"skipLibCheck": true', '"skipLibCheck": false'),
      );
    return this.ng(
      `build ${project} --configuration production --output-path "${buildFolder(this.workspace, build)}"`,
    ).finally(() => this.write('tsconfig.json', config));
  }

  copy(fixture: string, to: string) {
    return cp(join(FIXTURES, fixture), join(this.folder, to), { recursive: true });
  }

  read(path: string) {
    return readFile(join(this.folder, path), 'utf8');
  }

  write(path: string, text: string) {
    return writeFile(join(this.folder, path), text);
  }

  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- As JSON.parse gives it.
  async editJson(path: string, change: (json: any) => void) {
    const json = JSON.parse(await this.read(path));
    change(json);
    await this.write(path, JSON.stringify(json, null, 2));
  }

  async edit(path: string, change: (text: string) => string) {
    const before = await this.read(path);
    const after = change(before);
    if (after === before) {
      throw new Error(`${path} is not as this test expects:\n${before}`);
    }
    await this.write(path, after);
  }

  /** The CLI has a cache for each project. With a copy of the first one's, it need not link Angular again. */
  private async seedCache(project: string) {
    const caches = join(this.folder, '.angular/cache');
    const paths = existsSync(caches) ? await readdir(caches, { recursive: true }) : [];
    for (const path of paths.filter((path) => path.endsWith('angular-compiler.db'))) {
      const copy = join(caches, path.replace(this.workspace.name, project));
      if (!existsSync(copy)) await cp(join(caches, path), copy);
    }
  }

  private async newestOfAll(packages: string[]) {
    const [cli, ...others] = await Promise.all(
      packages.map(async (name) => {
        const { stdout } = await run(`npm view ${name}@${this.workspace.major} version --json`, WORK);
        return [JSON.parse(stdout)].flat() as string[];
      }),
    );
    return cli
      .filter((version) => others.every((versions) => versions.includes(version)))
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
      .at(-1);
  }
}

export async function contentsOf(folder: string) {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  const paths = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    await Promise.all(paths.map(async (path) => [relative(folder, path), await readFile(path, 'utf8')])),
  );
}
