import { expect, test } from '@playwright/test';
import { existsSync, readFileSync } from 'node:fs';
import { cp, mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { packedExports, packedFiles, packedManifest } from './support/exports';
import { provideNewerNode } from './support/node';
import { CHECKOUT, REPOSITORY, TARBALL, TOOLS, UNPACKED, WORK } from './support/paths';
import { run } from './support/shell';

const bundles = () => packedFiles().filter((file) => file.endsWith('.mjs'));

/** The paths that a bundle imports, at once or with `import()`. */
function importsOf(bundle: string) {
  const code = readFileSync(join(UNPACKED, bundle), 'utf8');
  return ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName);
}

/** A bundle, and those that it takes by relative path. */
function bundlesFrom(entry: string) {
  const found = new Set([entry]);
  for (const bundle of found) {
    for (const path of importsOf(bundle).filter((path) => path.startsWith('.'))) {
      found.add(`./${posix.join(posix.dirname(bundle), path)}`);
    }
  }
  return [...found];
}

// These tests run side by side, so any of them may be the first to need it.
test.beforeAll(() => mkdir(WORK, { recursive: true }));

test.describe('the tarball', () => {
  test.describe.configure({ mode: 'serial' });

  test('is built by npm pack', async () => {
    await rm(join(CHECKOUT, 'dist'), { recursive: true, force: true });
    await run(`npm pack --pack-destination "${WORK}"`, CHECKOUT);
    const { name, version } = JSON.parse(await readFile(join(CHECKOUT, 'package.json'), 'utf8'));
    await rename(join(WORK, `${name}-${version}.tgz`), TARBALL);
    await rm(UNPACKED, { recursive: true, force: true });
    await run(`tar -xzf "${TARBALL}"`, WORK);
  });

  test('holds the library, the README and the licence, and nothing else', async () => {
    const files = (await run(`tar -tzf "${TARBALL}"`, WORK)).stdout
      .trim()
      .replaceAll('package/', '')
      .split(/\r?\n/);
    const library =
      /^themes\/[\w-]+\.css$|^dist\/(fesm2022\/[\w-]+\.mjs(\.map)?|types\/[\w-]+\.d\.ts|schematics\/[\w/-]+\.js(on)?)$/;
    expect(files.filter((file) => !library.test(file)).sort()).toEqual([
      'LICENSE',
      'README.md',
      'package.json',
    ]);
    expect(files.filter((file) => /test-support|tsconfig/.test(file))).toEqual([]);
  });

  test('has every file that it exports, and no bundle or stylesheet that an app cannot reach', () => {
    const reached = packedExports().flatMap(({ file }) => (file.endsWith('.mjs') ? bundlesFrom(file) : file));
    const usable = packedFiles().filter((file) => /\.(mjs|css)$|^\.\/package\.json$/.test(file));
    expect([...new Set(reached)].sort()).toEqual(usable.sort());
  });

  test('declares every package that its bundles import, and exports what they take from each other', () => {
    const { name, dependencies, peerDependencies } = packedManifest();
    const declared = Object.keys({ ...dependencies, ...peerDependencies });
    const exported = packedExports().map(({ path }) => path);
    const imported = bundles()
      .flatMap(importsOf)
      .filter((path) => !path.startsWith('.'));
    const isKnown = (path: string) =>
      path.startsWith(name)
        ? exported.includes(path)
        : declared.some((peer) => `${path}/`.startsWith(`${peer}/`));
    expect(imported).toContain('@angular/core');
    expect(imported.filter((path) => !isKnown(path))).toEqual([]);
  });

  test('passes publint', async () => {
    await run(`npx publint run --strict "${TARBALL}"`, CHECKOUT);
  });

  test('passes are-the-types-wrong', async () => {
    // An Angular package is an ES module only, so `require` is the one way in that it need not serve.
    const { name } = packedManifest();
    const entries = packedExports()
      .filter(({ file }) => file.endsWith('.mjs'))
      .map(({ path }) => path.replace(name, '.'));
    await run(
      `npx attw "${TARBALL}" --ignore-rules cjs-resolves-to-esm --entrypoints ${entries.join(' ')}`,
      CHECKOUT,
    );
  });
});

test('a git repository holds the sources as they are now, and no build output', async () => {
  await rm(REPOSITORY, { recursive: true, force: true });
  const { stdout } = await run('git ls-files -z --cached --others --exclude-standard', CHECKOUT);
  const files = stdout.split('\0').filter((file) => file && existsSync(join(CHECKOUT, file)));
  expect(files.filter((file) => file.startsWith('dist/'))).toEqual([]);
  for (const file of files) {
    await cp(join(CHECKOUT, file), join(REPOSITORY, file));
  }
  const identity = '-c user.name=test -c user.email=test@localhost -c commit.gpgsign=false';
  await run(`git init && git add --all && git ${identity} commit --message Sources`, REPOSITORY);
});

test('Node 22 or later is at hand for Angular 22', async () => {
  await provideNewerNode();
  expect(parseInt((await run('node --print process.versions.node', WORK, 22)).stdout)).toBeGreaterThanOrEqual(
    22,
  );
});

test('pnpm is at hand', async () => {
  await mkdir(TOOLS, { recursive: true });
  await writeFile(join(TOOLS, 'package.json'), JSON.stringify({ allowScripts: { pnpm: true } }));
  await run('npm install pnpm@12', TOOLS);
  expect((await run('pnpm --version', WORK)).stdout).toMatch(/^12\./);
});
