import type { Locator } from '@playwright/test';
import type { ContextMenuOptions } from 'ngx-context-menu-kit';
import { type App, expect } from './test';

/** The page's two ways of declaring the same menu of every item type. */
export const SHOWCASE_MENUS = ['data', 'template'];
export const ICON_FONTS = 'css=fontawesome/css/all.css&css=material-icons/filled.css';

/** Runs a change in the page, and lets it reach the screen. */
export async function change(app: App, run: () => unknown): Promise<void> {
  await app.page.evaluate(run);
  await app.frames();
}

/** Gives the page's rows these options, which must survive JSON. */
export async function useOptions(app: App, options: ContextMenuOptions): Promise<void> {
  await app.page.evaluate((json) => kit.options.set(JSON.parse(json)), JSON.stringify(options));
  await app.frames();
}

export async function dismiss(app: App): Promise<void> {
  await app.page.evaluate(() => kit.service.closeAllContextMenus());
  await app.expectClosed();
}

/** Opens a row's menu and clicks along a path of items. */
export async function pick(app: App, row: string, ...path: string[]): Promise<void> {
  await app.open(row);
  for (const name of path) await app.item(name).click();
}

export async function openSubmenu(app: App, name: string): Promise<void> {
  await app.item(name).click();
  await expect(app.item(name)).toHaveAttribute('aria-expanded', 'true');
  await app.settled();
}

export function checkedItems(app: App): Locator {
  return app.menus.locator('[aria-checked=true]');
}

/** The element of each level that has the menu's classes and plays its animation. */
export function panels(app: App): Locator {
  return app.page.locator('div.dropdown.ngx-contextmenu');
}

/** Right-clicks, and tells whose menu a person gets. */
export async function menuOnRightClick(
  app: App,
  target: Locator,
  ...modifiers: ('Alt' | 'Control' | 'Meta' | 'Shift')[]
): Promise<'ours' | 'browser' | 'none' | 'both'> {
  const { page } = app;
  await page.evaluate(() =>
    addEventListener('contextmenu', (event) => (kit.held.rightClick = event), { capture: true, once: true }),
  );
  await target.click({ button: 'right', position: { x: 10, y: 10 }, modifiers });
  await app.frames();
  const isKeptAway = await page.evaluate(() => kit.held.rightClick.defaultPrevented);
  if (await app.menus.count()) return isKeptAway ? 'ours' : 'both';
  return isKeptAway ? 'none' : 'browser';
}

/** With time frozen: the number of open levels changes after just this many milliseconds. */
export async function expectLevelsAfter(
  app: App,
  delay: number,
  before: number,
  after: number,
): Promise<void> {
  await app.page.clock.runFor(delay - 1);
  expect(await app.menus.count()).toBe(before);
  await app.page.clock.runFor(1);
  expect(await app.menus.count()).toBe(after);
}
