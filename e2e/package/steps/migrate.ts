import { expect, test } from '@playwright/test';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { contentsOf, type App } from '../support/app';
import { runsBefore, type OldLibrary } from '../support/workspaces';

const FORK = '@perfectmemory/ngx-contextmenu';
const MIGRATE = 'generate ngx-context-menu-kit:migrate';

export function migrateFrom(app: App, from: OldLibrary) {
  const { major, packageManager } = app.workspace;
  const source = `projects/${from}/src`;
  const template = `${source}/app/app.html`;
  // A predicate for `[disabled]` is rewritten as an arrow function, which templates have since Angular 21.2.
  const needsHandWork = from === 'fork' && major === 20;

  test('an app is written for the real package', async () => {
    if (!existsSync(join(app.folder, source))) {
      await app.ng(
        `generate application ${from} --style scss --ssr=false --routing=false --skip-install --skip-package-json`,
      );
    }
    await app.copy(from === 'fork' ? 'on-the-fork' : 'on-the-original', source);
    await app.edit(template, (text) => `\uFEFF${text.replace(/\r?\n/g, '\r\n')}`);
    if (from === 'fork') {
      await app.add(`${FORK}@${major}`);
    } else {
      await app.add(`--legacy-peer-deps ${from === 'original' ? 'ngx-contextmenu@6' : `${FORK}@7`}`);
    }
    if (from === 'fork-7') {
      for (const file of ['app.ts', 'app.config.ts']) {
        await app.edit(`${source}/app/${file}`, (text) => text.replace("'ngx-contextmenu'", `'${FORK}'`));
      }
    }
    if (runsBefore(app.workspace, from)) await app.build(`${from}-before`, from);
  });

  if (from === 'fork') {
    test('a dry run changes nothing', async () => {
      const before = await contentsOf(join(app.folder, source));
      expect((await app.ng(`${MIGRATE} --dry-run`)).all).toContain(`UPDATE ${template}`);
      expect(await contentsOf(join(app.folder, source))).toEqual(before);
    });
  }

  test('the migration lists only what it must, keeps line endings and the mark, and the app builds', async () => {
    const { all } = await app.ng(MIGRATE);
    const listed = all.match(/(?<=^\s+)\S+:\d+: .*/gm) ?? [];
    expect(listed).toEqual(needsHandWork ? [expect.stringMatching(/app\.html:\d+: Use `\[enabled\]`/)] : []);
    expect(await app.read(packageManager === 'npm' ? 'package-lock.json' : 'pnpm-lock.yaml')).not.toContain(
      'ngx-contextmenu',
    );
    expect(await app.read(template)).toMatch(/^\uFEFF([^\r\n]*\r\n)+$/);
    if (needsHandWork) {
      await app.edit(template, (text) => text.replace('[disabled]="isLocked"', '[enabled]="isFree"'));
      await app.edit(`${source}/app/app.ts`, (text) => text.replace(/isLocked = (.*)!!/, 'isFree = $1!'));
    }
    await app.build(`${from}-after`, from);
  });

  if (from === 'fork') {
    test('a second migration changes nothing', async () => {
      expect((await app.ng(MIGRATE)).all).toContain('Nothing to be done');
    });
  }
}
