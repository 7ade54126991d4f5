import type { Locator } from '@playwright/test';
import { type App, test as base, box, expect } from './test';
import { touchscreen } from './touch';

export { box, expect, near } from './test';

/** Gives a test a touch screen. The others have none, since a menu is laid out and closed differently on one. */
export const BY_TOUCH = { tag: '@touch' };

export const test = base.extend<{ zone: boolean; visit: (route: string, query?: string) => Promise<void> }>({
  zone: [false, { option: true }],
  hasTouch: ({ hasTouch }, use, { tags }) => use(hasTouch || tags.includes(BY_TOUCH.tag)),
  visit: ({ app, page, zone }, use) =>
    use(async (route, query = '') => {
      await page.goto(`/real-app/${route}?${zone ? 'zone' : ''}&${query}`);
      await page.locator('body[data-ready]').waitFor({ state: 'attached' });
      await app.frames();
    }),
});

export function withAndWithoutZone(defineTests: () => void): void {
  for (const zone of [false, true]) {
    test.describe(zone ? 'with zone.js' : 'zoneless', () => {
      test.use({ zone });
      defineTests();
    });
  }
}

export const button = (app: App, name: string): Locator =>
  app.page.getByRole('button', { name, exact: true });

/** A point near the start of an element, in the viewport. */
export async function pointIn(target: Locator): Promise<[x: number, y: number]> {
  const { x, y } = await box(target);
  return [Math.round(x + 12), Math.round(y + 8)];
}

/** Puts a finger on an element, and keeps it there until the menu is open. */
export async function holdUntilOpen(app: App, target: Locator) {
  const finger = await touchscreen(app.page);
  await finger.down(await pointIn(target));
  await app.settled();
  return finger;
}

/** The ways to ask for a context menu. Each waits until it is open. */
export const GESTURES = {
  'a right-click': async (app: App, target: Locator) => app.openAt(...(await pointIn(target))),
  'the Menu key': (app: App, target: Locator) => target.press('ContextMenu').then(() => app.settled()),
  'Shift+F10': (app: App, target: Locator) => target.press('Shift+F10').then(() => app.settled()),
  'a long press': async (app: App, target: Locator) => {
    await (await holdUntilOpen(app, target)).up();
  },
};

export const rightClick = GESTURES['a right-click'];

/** Clicks where no page has anything. */
export const clickOutside = (app: App): Promise<void> => app.page.mouse.click(950, 660);

/** Opens the list of documents in one of the layers of the overlays page. */
export async function openLayer(app: App, layer: string): Promise<void> {
  await button(app, layer).click();
  await expect(app.row('Budget')).toBeVisible();
  await atRest(app);
  // Material moves focus into a dialog once it has opened.
  if (layer === 'Material dialog') await expect(app.row('Agenda')).toBeFocused();
}

/** Waits until whatever is opening or closing has done so. */
export async function atRest(app: App): Promise<void> {
  await app.frames();
  await app.animations();
  await app.frames();
}

/** Our menu is still open. Unlike a search by role, this holds beside a Material menu and under a modal dialog. */
export async function expectStillOpen(app: App): Promise<void> {
  await atRest(app);
  expect(await app.page.locator('.ngx-contextmenu [role=menu]:visible').count(), 'open levels').toBe(1);
}

/** A corner of the menu is within `reach` pixels of a point. */
export async function expectMenuNear(app: App, x: number, y: number, reach = 30): Promise<void> {
  const menu = await box(app.menus);
  const across = Math.min(Math.abs(menu.x - x), Math.abs(menu.right - x));
  const down = Math.min(Math.abs(menu.y - y), Math.abs(menu.bottom - y));
  expect(
    Math.max(across, down),
    `distance of the menu at ${menu.x}, ${menu.y} from ${x}, ${y}`,
  ).toBeLessThanOrEqual(reach);
}
