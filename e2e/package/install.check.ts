import { expect, test } from '@playwright/test';
import { readdir, readFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { App } from './support/app';
import { GIT_URL, MAJORS, TARBALL, WORK } from './support/paths';
import { NONCE_MARK } from './support/servers';

const FORK = '@perfectmemory/ngx-contextmenu';
const OLD_APP = 'projects/old/src';

async function contentsOf(folder: string) {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  const paths = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    await Promise.all(paths.map(async (path) => [relative(folder, path), await readFile(path, 'utf8')])),
  );
}

for (const major of MAJORS) {
  test.describe(`Angular ${major}`, () => {
    test.describe.configure({ mode: 'serial' });
    const app = new App(major);
    const isRendered = major === 22;

    test('a new app is made, with no CDK', async () => {
      await app.create(`--ssr=${isRendered}`);
      expect(await app.read('package.json')).not.toContain('@angular/cdk');
    });

    test('ng add installs the matching CDK, and says what to do next', async () => {
      const { all } = await app.run(`npx ng add "${TARBALL}" --skip-confirmation`);
      expect(all).toContain('<context-menu #menu>');
      expect([await app.majorOf('@angular/core'), await app.majorOf('@angular/cdk')]).toEqual([major, major]);
    });

    test("the README's line installs the tarball, and the matching CDK", async () => {
      await app.run('npm uninstall ngx-context-menu-kit @angular/cdk');
      await expect(app.majorOf('@angular/cdk')).rejects.toThrow('ENOENT');
      await app.installAsReadmeSays(TARBALL);
      expect([await app.majorOf('@angular/core'), await app.majorOf('@angular/cdk')]).toEqual([major, major]);
    });

    test('an app that imports every entry point builds for production, with no warning', async () => {
      await app.copy('every-entry', 'src');
      await app.edit('angular.json', (text) => text.replace('"src/styles.css"', ''));
      // The library's typings are checked too, by the app's own TypeScript.
      await app.edit('tsconfig.json', (text) =>
        text
          .replace('"skipLibCheck": true', '"skipLibCheck": false')
          .replace(/\s*"strictTemplates": true,?/, '')
          .replace('"angularCompilerOptions": {', '$& "strictTemplates": true,'),
      );
      if (isRendered) {
        await app.edit('src/app/app.routes.server.ts', (text) => text.replace('.Prerender', '.Server'));
      } else {
        await app.edit('src/index.html', (text) =>
          text.replace('<app-root', `$& ngCspNonce="${NONCE_MARK}"`),
        );
      }
      const { all } = await app.build(`angular-${major}`, 'every-entry');
      expect(all).not.toMatch(/warning/i);
    });

    test("the harnesses work in the app's Vitest tests", async () => {
      await app.copy('unit-tests/harnesses.ts', 'src/app/app.spec.ts');
      const { all } = await app.run('npx ng test --watch=false');
      expect(all).toMatch(/Tests +2 passed/);
    });

    test("the harnesses work in the app's Jest tests", async () => {
      await app.run('npm install --save-dev jest@30 jest-environment-jsdom@30 jest-preset-angular@17');
      await app.copy('unit-tests/jest', '.');
      const { all } = await app.run('npx jest');
      expect(all).toMatch(/Tests: +2 passed/);
    });

    test('an app on the real fork builds', async () => {
      await app.run('npm uninstall ngx-context-menu-kit');
      await app.run(
        'npx ng generate application old --style scss --ssr=false --skip-install --skip-package-json',
      );
      await app.run(`npm install ${FORK}@${major}`);
      await app.copy('on-the-fork', OLD_APP);
      await app.edit(`${OLD_APP}/app/app.html`, (text) => `\uFEFF${text.replace(/\r?\n/g, '\r\n')}`);
      await app.build('old', 'before-migration');
    });

    test("the README's line installs from a git URL, and gives the same package", async () => {
      await app.installAsReadmeSays(GIT_URL);
      const installed = await contentsOf(join(app.folder, 'node_modules/ngx-context-menu-kit/dist'));
      expect(installed).toEqual(await contentsOf(join(WORK, 'package/dist')));
    });

    test('a dry run of the migration changes nothing', async () => {
      const before = await contentsOf(join(app.folder, OLD_APP));
      const { all } = await app.run('npx ng generate ngx-context-menu-kit:migrate --dry-run');
      expect(all).toContain(`UPDATE ${OLD_APP}/app/app.html`);
      expect(await contentsOf(join(app.folder, OLD_APP))).toEqual(before);
    });

    test('the migration leaves nothing to do, keeps line endings and the mark, and the app builds', async () => {
      const { all } = await app.run('npx ng generate ngx-context-menu-kit:migrate');
      expect(all).not.toContain('Left for you');
      expect(await app.read('package-lock.json')).not.toContain(FORK);
      expect(await app.read(`${OLD_APP}/app/app.html`)).toMatch(/^\uFEFF([^\r\n]*\r\n)+$/);
      await app.build('old', 'after-migration');
    });

    test('a second migration changes nothing', async () => {
      const { all } = await app.run('npx ng generate ngx-context-menu-kit:migrate');
      expect(all).toContain('Nothing to be done');
    });
  });
}
