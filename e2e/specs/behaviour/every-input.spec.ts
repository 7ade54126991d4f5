import type { Locator } from '@playwright/test';
import type { App } from '../../support/test';
import {
  button,
  BY_TOUCH,
  expect,
  GESTURES,
  openLayer,
  rightClick,
  test,
  withAndWithoutZone,
} from '../../support/real-app';

interface Place {
  route: string;
  layer?: string;
  /** What a person aims at for the record Budget. */
  target(app: App): Locator;
  /** What a finger aims at, if that differs. */
  touchTarget?(app: App): Locator;
}

const row = (app: App) => app.row('Budget');

const PLACES: Record<string, Place> = {
  'a Material table': { route: 'table', target: ({ page }) => page.getByRole('row', { name: 'Budget' }) },
  'an ag-grid': { route: 'grid', target: ({ page }) => page.getByRole('gridcell', { name: 'Budget' }) },
  'a Leaflet map': { route: 'map', target: (app) => button(app, 'Budget') },
  'a CodeMirror editor': {
    route: 'editor',
    target: ({ page }) => page.getByRole('textbox', { name: 'Budget' }),
    // A long press in the text is the phone's.
    touchTarget: (app) => row(app).locator('.cm-gutters'),
  },
  'a Material dialog': { route: 'overlays', layer: 'Material dialog', target: row },
  'a native dialog': { route: 'overlays', layer: 'native dialog', target: row },
  'a CDK popover': { route: 'overlays', layer: 'CDK popover', target: row },
  'a native popover': { route: 'overlays', layer: 'native popover', target: row },
};

withAndWithoutZone(() => {
  for (const [name, { route, layer, target, touchTarget = target }] of Object.entries(PLACES)) {
    test.describe(`in ${name}, a pick from a submenu gets the right record`, () => {
      test.beforeEach(async ({ app, visit }) => {
        await visit(route);
        if (layer) await openLayer(app, layer);
      });

      async function expectDone(app: App): Promise<void> {
        await app.expectLog('Trash Budget');
        await app.expectClosed();
        await expect(target(app)).toBeVisible();
      }

      test('by mouse', async ({ app }) => {
        await rightClick(app, target(app));
        await app.item('Move to').hover();
        await app.item('Trash').click();
        await expectDone(app);
      });

      test('by keys', async ({ app }) => {
        await GESTURES['Shift+F10'](app, target(app));
        await app.press('ArrowDown', 'ArrowRight');
        await expect(app.item('Archive')).toBeFocused();
        await app.press('ArrowDown', 'Enter');
        await expectDone(app);
        await expect(target(app)).toBeFocused();
      });

      test('by touch', BY_TOUCH, async ({ app }) => {
        await GESTURES['a long press'](app, touchTarget(app));
        await app.item('Move to').tap();
        await app.item('Trash').tap();
        await expectDone(app);
      });
    });
  }
});
