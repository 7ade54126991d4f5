import { expect, type Page } from '@playwright/test';
import { holdScripts, item, rightClick, test } from '../support/page';
import { serveRendered, serveUnderCsp } from '../support/servers';
import { WORKSPACES } from '../support/workspaces';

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

  await followSignalAndResource(page);
}

/** The library tracks signals with a primitive that is outside Angular's public API, so each version must show it. */
async function followSignalAndResource(page: Page) {
  const timesAsked = page.getByText(/^Asked/);
  await page.getByRole('button', { name: 'More' }).click();
  for (const name of ['By function', 'By resource']) {
    await expect(item(page, name)).toBeDisabled();
    await expect(item(page, name)).not.toHaveAttribute('aria-busy');
  }
  await expect(timesAsked).toHaveText('Asked 1');

  await page.evaluate(() => window.dispatchEvent(new Event('allow')));
  for (const name of ['By function', 'By resource']) await expect(item(page, name)).toBeEnabled();
  await expect(timesAsked).toHaveText('Asked 2');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('menu')).toHaveCount(0);
}

for (const workspace of WORKSPACES.filter(({ hasRouter, isRendered }) => hasRouter && !isRendered)) {
  test(`${workspace.name}: menus work under a nonce-only CSP with Trusted Types`, async ({
    page,
    serve,
    problems,
  }) => {
    await serve(serveUnderCsp(workspace, 'every-entry'));
    await page.goto('/');
    await useEveryEntryPoint(page);
    expect(problems).toEqual([]);

    await test.step('the policy was in force', async () => {
      page.removeAllListeners('console');
      await expect(page.evaluate(() => (document.body.innerHTML = '<p></p>'))).rejects.toThrow('TrustedHTML');
      await expect(page.addStyleTag({ content: 'p { color: red }' })).rejects.toThrow();
    });
  });
}

for (const workspace of WORKSPACES.filter(({ isRendered }) => isRendered)) {
  test(`${workspace.name}: the page renders on the server, hydrates, and its menus work`, async ({
    page,
    serve,
    problems,
  }) => {
    await serve(serveRendered(workspace, 'every-entry', problems));
    const letScriptsLoad = await holdScripts(page);
    await page.goto('/', { waitUntil: 'commit' });

    const root = page.locator('app-root');
    await expect(root).toHaveAttribute('ng-server-context', 'ssr');
    await expect(root).toHaveAttribute('ngh');
    await expect(page.getByRole('button', { name: 'More' })).toHaveAttribute('aria-haspopup', 'menu');
    const serversRow = await page.getByText('notes.txt').elementHandle();
    letScriptsLoad();
    await expect(root).not.toHaveAttribute('ngh');

    await useEveryEntryPoint(page);
    expect(await serversRow!.evaluate((row) => row.isConnected)).toBe(true);
  });
}

for (const workspace of WORKSPACES.filter(({ hasRouter }) => hasRouter)) {
  test(`${workspace.name}: a template menu's action is a button, on a server too`, async ({
    page,
    serve,
    problems,
  }) => {
    const { isRendered } = workspace;
    await serve(
      isRendered
        ? serveRendered(workspace, 'every-entry', problems)
        : serveUnderCsp(workspace, 'every-entry'),
    );
    const html = await (await page.goto('/'))!.text();
    expect(/class="tally".*Count/s.test(html)).toBe(!!isRendered);
    await expect(page.locator('app-root')).not.toHaveAttribute('ngh');
    await page.getByRole('button', { name: 'Count' }).click();
    await expect(page.getByRole('status')).toHaveText('Counted 2');
    await expect(page.locator('.tally')).toHaveCount(1);
  });
}
