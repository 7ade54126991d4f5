import { cp, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { appFolder, buildFolder, CHECKOUT, FIXTURES, WORK, type Build, type Major } from './paths';
import { run } from './shell';

const NAME = /(?<= )ngx-context-menu-kit(?= |$)/;

/** These need each other at one version, and a registry may not have the newest of them all yet. */
const CLI_PACKAGES = ['cli', 'build', 'ssr'];

/** An Angular workspace outside the checkout, worked on as a user would. */
export class App {
  readonly folder: string;

  constructor(readonly major: Major) {
    this.folder = appFolder(major);
  }

  run(command: string) {
    return run(command, this.folder, this.major);
  }

  async create(flags: string) {
    await rm(this.folder, { recursive: true, force: true });
    const version = await this.newestCli();
    const cli = `npx --yes @angular/cli@${version}`;
    await run(
      `${cli} new ${basename(this.folder)} --defaults --skip-git --skip-install ${flags}`,
      WORK,
      this.major,
    );
    await this.edit('package.json', (text) =>
      text.replace(
        new RegExp(`("@angular/(?:${CLI_PACKAGES.join('|')})": ")[^"]+`, 'g'),
        (_, key) => key + version,
      ),
    );
    await this.run('npm install');
  }

  /** Runs the README's install line, with `source` for the package's name. */
  async installAsReadmeSays(source: string) {
    const readme = await readFile(join(CHECKOUT, 'README.md'), 'utf8');
    const line = [...readme.matchAll(/^```sh\r?\n([^]*?)^```/gm)]
      .flatMap(([, block]) => block.split(/\r?\n/))
      .find((candidate) => candidate.includes('npm install') && NAME.test(candidate));
    if (!line) {
      throw new Error(
        'README.md has no sh block with a line that runs `npm install` on ngx-context-menu-kit.',
      );
    }
    return this.run(line.replace(NAME, () => `"${source}"`));
  }

  /** The major version of an installed package. */
  async majorOf(name: string) {
    return parseInt(JSON.parse(await this.read(`node_modules/${name}/package.json`)).version);
  }

  build(project: string, build: Build) {
    const output = buildFolder(this.major, build);
    return this.run(`npx ng build ${project} --configuration production --output-path "${output}"`);
  }

  copy(fixture: string, to: string) {
    return cp(join(FIXTURES, fixture), join(this.folder, to), { recursive: true });
  }

  read(path: string) {
    return readFile(join(this.folder, path), 'utf8');
  }

  async edit(path: string, change: (text: string) => string) {
    const before = await this.read(path);
    const after = change(before);
    if (after === before) {
      throw new Error(`${path} is not as this test expects:\n${before}`);
    }
    await writeFile(join(this.folder, path), after);
  }

  private async newestCli() {
    const [cli, ...others] = await Promise.all(
      CLI_PACKAGES.map(async (name) => {
        const { stdout } = await run(`npm view @angular/${name}@${this.major} version --json`, WORK);
        return [JSON.parse(stdout)].flat() as string[];
      }),
    );
    return cli
      .filter((version) => others.every((versions) => versions.includes(version)))
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
      .at(-1);
  }
}
