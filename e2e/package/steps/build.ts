import { expect, test } from '@playwright/test';
import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { expectOnlyMarkedErrors } from '../../support/type-cases';
import type { App } from '../support/app';
import { packedExports } from '../support/exports';
import { UNPACKED } from '../support/paths';
import { buildFolder, usesWebpack } from '../support/workspaces';

export function buildEveryEntry(app: App) {
  test('an app that imports all that is exported builds for production, with no warning', async () => {
    const exports = packedExports();
    const scripts = exports.filter(({ file }) => file.endsWith('.mjs'));
    const stylesheets = exports.filter(({ file }) => file.endsWith('.css'));

    await app.copy('every-entry', 'src');
    const main = await app.read('src/main.ts');
    // Kept in a global and never called, so that all of it is bundled and none of it runs.
    const loaders = scripts.map(({ path }) => `() => import('${path}')`);
    await app.write('src/main.ts', `${main}\nObject.assign(globalThis, { entries: [${loaders.join()}] });`);
    await app.write('src/themes.css', stylesheets.map(({ path }) => `@import '${path}';`).join('\n'));
    await app.editJson('angular.json', ({ projects }) => {
      projects[app.workspace.name].architect.build.options.styles = [
        { input: 'src/themes.css', inject: false },
      ];
    });

    // No real app keeps every export, inner ones included, in its first load. The other apps keep a new app's budget.
    const workspace = await app.read('angular.json');
    await app.write('angular.json', workspace.replace('"500kB"', '"585kB"'));

    const { all } = await app.build('every-entry').finally(async () => {
      await app.write('src/main.ts', main);
      await app.write('angular.json', workspace);
    });
    expect(all).not.toMatch(/warning/i);
    const built = await readFile(
      join(buildFolder(app.workspace, 'every-entry'), 'browser/themes.css'),
      'utf8',
    );
    for (const { file } of stylesheets) {
      const uses = (await readFile(join(UNPACKED, file), 'utf8')).matchAll(/var\((--[\w-]+)/g);
      const tokens = [...uses].map(([, token]) => token);
      expect(tokens).not.toEqual([]);
      expect(tokens.filter((token) => !built.includes(token))).toEqual([]);
    }
  });
}

export function checkTypeCases(app: App) {
  test('the types take what they should, and refuse the rest', async () => {
    await app.copy('types', 'type-cases');
    // It is meant to fail, and the error holds what it printed.
    const printed = await app.run(`"${join('node_modules/.bin/ngc')}" -p type-cases/tsconfig.json`).then(
      ({ all }) => all,
      (error: Error) => error.message,
    );
    await rm(join(app.folder, 'type-cases'), { recursive: true });
    expectOnlyMarkedErrors(printed);
  });
}

/** On the app that imports every entry point. */
export function runUnitTests(app: App) {
  for (const runner of app.workspace.testRunners) {
    test(`the harnesses work in the app's ${runner} tests`, async () => {
      await app.copy('every-entry', 'src');
      await app.copy('unit-tests/harnesses.ts', 'src/app/app.spec.ts');
      if (runner === 'Vitest') {
        expect((await app.ng('test --watch=false')).all).toMatch(/Tests +2 passed/);
      } else {
        await app.add('--save-dev jest@30 jest-environment-jsdom@30 jest-preset-angular@17 @types/jest@30');
        await app.copy('unit-tests/jest', '.');
        await app.edit('tsconfig.spec.json', (text) =>
          text.replace(/"(jasmine|vitest\/globals|jest)"/, '"jest" '),
        );
        expect((await app.run('npx jest --roots src')).all).toMatch(/Tests: +2 passed/);
      }
    });
  }
}

export function buildFirstMenus(app: App) {
  const { name, firstMenus } = app.workspace;

  if (usesWebpack(app.workspace)) {
    test('the app gets a target for the webpack builder', async () => {
      await app.editJson('angular.json', ({ projects }) => {
        const { architect } = projects[name];
        const { browser: main, polyfills, tsConfig, assets } = architect.build.options;
        const options = { index: 'src/index.html', main, polyfills, tsConfig, assets };
        architect.webpack = { builder: '@angular-devkit/build-angular:browser', options };
      });
    });
  }

  for (const build of firstMenus) {
    test(`the smallest app builds as ${build}, with no warning`, async () => {
      await app.copy('first-menu', 'src');
      if (build.startsWith('lazy')) {
        await app.edit('src/app/app.ts', (text) =>
          text.replace("'ngx-context-menu-kit'", "'ngx-context-menu-kit/lazy'"),
        );
      }
      const { all } = await (build.endsWith('webpack')
        ? app.ng(`run ${name}:webpack --output-path "${join(buildFolder(app.workspace, build), 'browser')}"`)
        : app.build(build));
      expect(all).not.toMatch(/warning/i);
    });
  }
}
