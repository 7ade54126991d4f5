import { expect } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { holdScripts, item, rightClick, test } from '../support/page';
import { serveRendered, serveStatic } from '../support/servers';
import { buildFolder, WORKSPACES } from '../support/workspaces';

/** Text from the menu's stylesheet, from the code that draws a row, and from the CDK's overlay. */
const ENGINE_MARKS = ['context-menu-shadow', 'hasSubMenu', 'cdk-overlay-pane'];

/** The scripts that hold some of the engine. */
function engineScripts(folder: string) {
  const scripts = readdirSync(folder).filter((name) => name.endsWith('.js'));
  return ENGINE_MARKS.flatMap((mark) => {
    const holders = scripts.filter((name) => readFileSync(join(folder, name), 'utf8').includes(mark));
    expect(holders, `scripts that hold ${mark}`).not.toEqual([]);
    return holders;
  });
}

for (const workspace of WORKSPACES) {
  for (const build of workspace.firstMenus) {
    test.describe(`${workspace.name}, ${build}`, () => {
      const folder = join(buildFolder(workspace, build), 'browser');

      test.beforeEach(({ serve, problems }) =>
        serve(
          workspace.isRendered ? serveRendered(workspace, build, problems) : serveStatic(workspace, build),
        ),
      );

      if (build.startsWith('lazy')) {
        test('the app starts without the engine, and a right-click from before it came is kept', async ({
          page,
        }) => {
          const engine = engineScripts(folder);
          const letEngineLoad = await holdScripts(page, (name) => engine.includes(name));
          await page.goto('/', { waitUntil: 'commit' });
          await expect(page.getByRole('status')).toHaveText('Started');
          await rightClick(page, 'notes.txt');
          await expect(page.getByRole('menu')).toHaveCount(0);

          letEngineLoad();
          await item(page, 'Open notes.txt').click();
          await expect(page.getByRole('status')).toHaveText('Opened notes.txt');
        });
      } else {
        test('the engine comes with the page, and the first menu shows within open()', async ({ page }) => {
          const html = await (await page.request.get('/')).text();
          expect(engineScripts(folder).filter((name) => !html.includes(name))).toEqual([]);
          await holdScripts(page, (name) => !html.includes(name));
          await page.goto('/');
          await expect(page.getByRole('status')).toHaveText('Started');
          await page.getByRole('button', { name: 'From code' }).click();
          await expect(page.getByRole('status')).toHaveText('Shown at once');
        });
      }

      test('open() in ngOnInit, under detectChanges(), does not render the half-made component', async ({
        page,
      }) => {
        await page.goto('/');
        await expect(page.getByRole('status')).toHaveText('Started');
        await page.getByRole('button', { name: 'Greet' }).click();
        await expect(page.getByText('Hello, guest')).toBeVisible();
        await expect(item(page, 'Sign out')).toBeVisible();
      });

      if (workspace.isRendered) {
        test('the page hydrates, and a click from before then opens its menu at the pointer', async ({
          page,
        }) => {
          const letScriptsLoad = await holdScripts(page);
          await page.goto('/', { waitUntil: 'commit' });
          await expect(page.locator('app-root')).toHaveAttribute('ngh');
          const button = page.getByRole('button', { name: 'From code' });
          const serversButton = await button.elementHandle();
          const { x, y } = (await button.boundingBox())!;
          await page.mouse.click(x + 20, y + 10);

          letScriptsLoad();
          await expect(item(page, 'Print')).toBeVisible();
          const menu = (await page.getByRole('menu').boundingBox())!;
          expect(Math.hypot(menu.x - x - 20, menu.y - y - 10)).toBeLessThan(4);
          await item(page, 'Print').click();
          await expect(page.getByRole('status')).toHaveText('Printed');
          expect(await serversButton!.evaluate((element) => element.isConnected)).toBe(true);
        });
      }
    });
  }
}
