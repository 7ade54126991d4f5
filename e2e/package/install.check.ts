import { test } from '@playwright/test';
import { buildEveryEntry, buildFirstMenus, checkTypeCases, runUnitTests } from './steps/build';
import { install } from './steps/install';
import { migrateFrom } from './steps/migrate';
import { App } from './support/app';
import { WORKSPACES } from './support/workspaces';

for (const workspace of WORKSPACES) {
  test.describe(workspace.name, () => {
    test.describe.configure({ mode: 'serial' });
    const app = new App(workspace);

    install(app);
    if (workspace.hasRouter) buildEveryEntry(app);
    if (workspace.hasRouter) checkTypeCases(app);
    runUnitTests(app);
    buildFirstMenus(app);
    for (const from of workspace.migratesFrom) test.describe(`from ${from}`, () => migrateFrom(app, from));
  });
}
