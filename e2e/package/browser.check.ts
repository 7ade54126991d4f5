import { test as base, expect, type Page } from '@playwright/test';
import { MAJORS } from './support/paths';
import { ORIGIN, serveRendered, serveStatic, serveUnderCsp } from './support/servers';

const test = base.extend<{ problems: string[] }>({
  problems: async ({ page }, use) => {
    const problems: string[] = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on(
      'console',
      (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()),
    );
    await use(problems);
  },
});

let stop: (() => Promise<unknown>) | undefined;
test.afterEach(async () => {
  await stop?.();
  stop = undefined;
});

const rightClick = (page: Page, text: string) =>
  page.getByText(text, { exact: true }).click({ button: 'right' });
const item = (page: Page, name: string) => page.getByRole('menuitem', { name });

async function useEveryEntryPoint(page: Page) {
  const status = page.getByRole('status');
  await expect(page.locator('link[rel=stylesheet]')).toHaveCount(0);

  await page.mouse.move(0, 0);
  await rightClick(page, 'notes.txt');
  await expect(page.getByRole('menu')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  const row = (await page.getByText('notes.txt', { exact: true }).boundingBox())!;
  const menu = (await page.getByRole('menu').boundingBox())!;
  expect(Math.hypot(menu.x - (row.x + row.width / 2), menu.y - (row.y + row.height / 2))).toBeLessThan(4);
  await item(page, 'Share').hover();
  await item(page, 'By mail').click();
  await expect(status).toHaveText('Mailed notes.txt');

  await page.getByRole('button', { name: 'Service' }).click();
  await item(page, 'Open photo.png').click();
  await expect(status).toHaveText('Opened photo.png');

  await rightClick(page, 'Builder');
  await expect(page.getByRole('menu').locator('b')).toHaveText('Markup');
  await page.getByRole('textbox', { name: 'Name' }).fill('plan.md');
  await item(page, 'Save').click();
  await expect(status).toHaveText('Saved plan.md');

  await rightClick(page, 'Adapter');
  await item(page, 'Copy').click();
  await expect(status).toHaveText('Ran copy');
  await expect(page.getByRole('menu')).toHaveCount(0);
}

test('Angular 21: menus work under a nonce-only CSP with Trusted Types', async ({ page, problems }) => {
  stop = await serveUnderCsp(21, 'every-entry');
  await page.goto(ORIGIN);
  await useEveryEntryPoint(page);
  expect(problems).toEqual([]);

  await test.step('the policy was in force', async () => {
    await expect(page.evaluate(() => (document.body.innerHTML = '<p></p>'))).rejects.toThrow('TrustedHTML');
    await expect(page.addStyleTag({ content: 'p { color: red }' })).rejects.toThrow();
  });
});

test('Angular 22: the page renders on the server, hydrates, and its menus work', async ({
  page,
  problems,
}) => {
  stop = await serveRendered(22, 'every-entry', problems);
  let letScriptsLoad!: () => void;
  const mayLoad = new Promise<void>((resolve) => (letScriptsLoad = resolve));
  await page.route('**/*.js', (route) => mayLoad.then(() => route.continue()));
  await page.goto(ORIGIN, { waitUntil: 'commit' });

  const root = page.locator('app-root');
  await expect(root).toHaveAttribute('ng-server-context', 'ssr');
  await expect(root).toHaveAttribute('ngh');
  const serversRow = await page.getByText('notes.txt').elementHandle();
  letScriptsLoad();
  await expect(root).not.toHaveAttribute('ngh');

  await useEveryEntryPoint(page);
  expect(await serversRow!.evaluate((row) => row.isConnected)).toBe(true);
  expect(problems).toEqual([]);
});

for (const major of MAJORS) {
  for (const build of ['before-migration', 'after-migration'] as const) {
    test(`Angular ${major}: the fork's app works ${build.replace('-', ' ')}`, async ({ page, problems }) => {
      stop = await serveStatic(major, build);
      await page.goto(ORIGIN);
      const status = page.getByRole('status');
      const menu = page.getByRole('menu');
      const openOn = async (name: string) => {
        await rightClick(page, name);
        // The fork draws `[disabled]` predicates for the previous subject until the pointer comes in.
        await item(page, `Copy ${name}`).hover();
      };

      await openOn('locked.txt');
      await expect(menu).toHaveCSS('background-color', 'rgb(255, 248, 220)');
      await expect(item(page, 'Delete')).toBeDisabled();
      await expect(item(page, 'Paste')).toBeDisabled();
      await item(page, 'Copy locked.txt').click();
      await expect(status).toHaveText('Copied locked.txt');

      await openOn('free.txt');
      await expect(item(page, 'Paste')).toBeEnabled();
      await item(page, 'Delete').click();
      await expect(status).toHaveText('Deleted free.txt by click');

      await page.getByText('locked.txt', { exact: true }).focus();
      await page.keyboard.press('Tab');
      await expect(page.getByText('free.txt', { exact: true })).toBeFocused();

      await page.getByRole('button', { name: 'From code' }).click();
      await expect(item(page, 'Copy free.txt')).toBeVisible();
      await expect(status).toHaveText('Open: true');
      const { x, y } = (await menu.boundingBox())!;
      expect(Math.hypot(x - 300, y - 200)).toBeLessThan(4);
      await page.evaluate(() => window.dispatchEvent(new Event('offline')));
      await expect(menu).toHaveCount(0);
      await expect(status).toHaveText('Open: false');

      await page.getByRole('button', { name: 'More' }).click();
      await item(page, 'Pin').click();
      await expect(status).toHaveText('Pinned the toolbar');
      expect(problems).toEqual([]);
    });
  }
}
