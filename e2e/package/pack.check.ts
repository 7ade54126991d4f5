import { expect, test } from '@playwright/test';
import { existsSync } from 'node:fs';
import { cp, mkdir, readdir, readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { provideNewerNode } from './support/node';
import { CHECKOUT, REPOSITORY, TARBALL, WORK } from './support/paths';
import { run } from './support/shell';

const BUNDLES = join(WORK, 'package/dist/fesm2022');
const bundles = async () => (await readdir(BUNDLES)).filter((file) => file.endsWith('.mjs'));

test.describe('the tarball', () => {
  test.describe.configure({ mode: 'serial' });

  test('is built by npm pack', async () => {
    await mkdir(WORK, { recursive: true });
    await rm(join(CHECKOUT, 'dist'), { recursive: true, force: true });
    await run(`npm pack --pack-destination "${WORK}"`, CHECKOUT);
    const { name, version } = JSON.parse(await readFile(join(CHECKOUT, 'package.json'), 'utf8'));
    await rename(join(WORK, `${name}-${version}.tgz`), TARBALL);
    await run(`tar -xzf "${TARBALL}"`, WORK);
  });

  test('holds the library, the README and the licence, and nothing else', async () => {
    const files = (await run(`tar -tzf "${TARBALL}"`, WORK)).stdout
      .trim()
      .replaceAll('package/', '')
      .split(/\r?\n/);
    const library =
      /^dist\/(fesm2022\/[\w-]+\.mjs(\.map)?|types\/[\w-]+\.d\.ts|schematics\/[\w/-]+\.js(on)?)$/;
    expect(files.filter((file) => !library.test(file)).sort()).toEqual([
      'LICENSE',
      'README.md',
      'package.json',
    ]);
    expect(files.filter((file) => /test-support|tsconfig/.test(file))).toEqual([]);
  });

  test('exports every entry point that was built', async () => {
    const { exports } = JSON.parse(await readFile(join(WORK, 'package/package.json'), 'utf8'));
    const built = await bundles();
    const exported = Object.values<{ default?: string }>(exports).flatMap((entry) => entry.default ?? []);
    expect(exported.sort()).toEqual(built.map((file) => `./dist/fesm2022/${file}`).sort());
  });

  test('declares every package that its entry points import', async () => {
    const manifest = JSON.parse(await readFile(join(WORK, 'package/package.json'), 'utf8'));
    const declared = [
      manifest.name,
      ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
    ];
    const imported = new Set<string>();
    for (const file of await bundles()) {
      const code = await readFile(join(BUNDLES, file), 'utf8');
      for (const [, name] of code.matchAll(/^import [^']*'((?:@[^/]+\/)?[^/']+)/gm)) imported.add(name);
    }
    expect(imported).toContain('@angular/core');
    expect([...imported].filter((name) => !declared.includes(name))).toEqual([]);
  });

  test('passes publint', async () => {
    await run(`npx publint run --strict "${TARBALL}"`, CHECKOUT);
  });

  test('passes are-the-types-wrong', async () => {
    // An Angular package is an ES module only, so `require` is the one way in that it need not serve.
    await run(`npx attw "${TARBALL}" --ignore-rules cjs-resolves-to-esm`, CHECKOUT);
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
