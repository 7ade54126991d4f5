import type { Locator } from '@playwright/test';
import { useOptions } from '../../support/menus';
import type { App } from '../../support/test';
import {
  atRest,
  button,
  BY_TOUCH,
  clickOutside,
  expect,
  expectStillOpen,
  openLayer,
  rightClick,
  test,
  withAndWithoutZone,
} from '../../support/real-app';

interface Popup {
  opener(app: App): Locator;
  choice(app: App): Locator;
  log: string[];
}

const option = (name: string) => (app: App) => app.page.getByRole('option', { name });
const combobox = (name: string) => (app: App) => app.page.getByRole('combobox', { name });

const POPUPS: Record<string, Popup> = {
  'a mat-select': { opener: combobox('Size'), choice: option('Large'), log: ['Large'] },
  'a mat-autocomplete': { opener: combobox('Owner'), choice: option('Support'), log: ['Support'] },
  'a mat-datepicker': {
    opener: (app) => button(app, 'Calendar'),
    choice: (app) => button(app, 'January 15, 2030'),
    log: ['Tue Jan 15 2030'],
  },
  'a mat-menu': {
    opener: (app) => button(app, 'Sort'),
    choice: (app) => app.item('Newest'),
    log: ['Newest'],
  },
  'a Material dialog': {
    opener: (app) => button(app, 'Help'),
    choice: (app) => button(app, 'Got it'),
    log: [],
  },
};

async function openPopup(app: App, { opener, choice }: Popup): Promise<void> {
  await app.open('Filter');
  await opener(app).click();
  await expect(choice(app)).toBeVisible();
  await atRest(app);
}

/** Nothing is drawn over the middle of the element. */
function isOnTop(target: Locator): Promise<boolean> {
  return target.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });
}

withAndWithoutZone(() => {
  for (const layer of ['CDK popover', 'Material dialog', 'native dialog', 'native popover']) {
    test.describe(`over a ${layer}`, () => {
      test.beforeEach(async ({ app, visit }) => {
        await visit('overlays');
        await openLayer(app, layer);
      });

      async function expectOnlyTheLayer(app: App): Promise<void> {
        await app.expectClosed();
        await atRest(app);
        expect(await app.row('Budget').isVisible(), `the ${layer} is open`).toBe(true);
      }

      test('one Escape closes the menu, and the next closes the layer', async ({ app }) => {
        await app.open('Budget');
        await app.press('Escape');
        await expectOnlyTheLayer(app);
        await app.press('Escape');
        await expect(app.row('Budget')).toBeHidden();
      });

      for (const backdrop of [false, true]) {
        test(`one click outside closes ${backdrop ? 'a menu with a backdrop' : 'the menu'}, and the next closes the layer`, async ({
          app,
        }) => {
          await useOptions(app, { backdrop });
          await app.open('Budget');
          await clickOutside(app);
          await expectOnlyTheLayer(app);
          await clickOutside(app);
          await expect(app.row('Budget')).toBeHidden();
        });
      }

      test('one tap outside closes only the menu', BY_TOUCH, async ({ app, page }) => {
        await app.open('Budget');
        await page.touchscreen.tap(950, 660);
        await expectOnlyTheLayer(app);
      });

      test('a right-click on another row moves the menu there, and a pick leaves the layer open', async ({
        app,
      }) => {
        await app.open('Budget');
        await rightClick(app, app.row('Agenda'));
        await app.item('Open').click();
        await app.expectLog('Open Agenda');
        await expectOnlyTheLayer(app);
      });
    });
  }

  for (const [name, popup] of Object.entries(POPUPS)) {
    test.describe(`${name} opened from a passive item`, () => {
      test('takes a click, and the menu stays and still works', async ({ app, visit }) => {
        await visit('widgets');
        await openPopup(app, popup);
        await popup.choice(app).click();
        await expect(popup.choice(app)).toBeHidden();
        await expectStillOpen(app);
        await app.item('Apply').click();
        await app.expectLog(...popup.log, 'Apply');
      });

      for (const [way, dismiss] of [
        ['Escape', (app: App) => app.press('Escape')],
        ['click outside', clickOutside],
      ] as const) {
        test(`closes alone at one ${way}, and the menu at the next`, async ({ app, visit }) => {
          await visit('widgets');
          await openPopup(app, popup);
          await dismiss(app);
          await expect(popup.choice(app)).toBeHidden();
          await expectStillOpen(app);
          await dismiss(app);
          await app.expectClosed();
        });
      }

      test('lies over the menu with usePopover: false', async ({ app, visit }) => {
        await visit('widgets', 'noPopover');
        await openPopup(app, popup);
        expect(await isOnTop(popup.choice(app)), 'the choice is on top').toBe(true);
        await popup.choice(app).click();
        await expectStillOpen(app);
        await app.expectLog(...popup.log);
      });
    });
  }

  test('"next month" in a calendar turns the page and closes nothing', async ({ app, visit }) => {
    await visit('widgets');
    await openPopup(app, POPUPS['a mat-datepicker']);
    await button(app, 'Next month').click();
    await expectStillOpen(app);
    await expect(button(app, 'February 15, 2030')).toBeVisible();
  });

  test("the arrows and Enter choose in an open mat-select, and leave the menu's highlight alone", async ({
    app,
    visit,
  }) => {
    await visit('widgets');
    await openPopup(app, POPUPS['a mat-select']);
    await app.press('ArrowDown', 'Enter');
    await app.expectLog('Large');
    await expectStillOpen(app);
    await expect(combobox('Size')(app)).toBeFocused();
  });

  test('a dialog opened from a passive item takes typing and Tab', async ({ app, page, visit }) => {
    await visit('widgets');
    await openPopup(app, POPUPS['a Material dialog']);
    await expect(page.getByLabel('Question')).toBeFocused();
    await page.keyboard.type('a b');
    await app.press('Tab');
    await expect(page.getByLabel('Question')).toHaveValue('a b');
    await expect(button(app, 'Got it')).toBeFocused();
    await expectStillOpen(app);
  });

  test("PrimeNG's select shows its last option beyond the menu's edge", async ({ app, visit }) => {
    await visit('inline-popups');
    await openPopup(app, { opener: combobox('Size'), choice: option('Large'), log: [] });
    expect(await isOnTop(option('Large')(app)), 'the option shows').toBe(true);
    await option('Large')(app).click();
    await app.expectLog('Large');
    await expectStillOpen(app);
  });

  test("Escape closes PrimeNG's select and leaves the menu open", async ({ app, visit }) => {
    await visit('inline-popups');
    await openPopup(app, { opener: combobox('Size'), choice: option('Large'), log: [] });
    await app.press('Escape');
    await expect(option('Large')(app)).toBeHidden();
    await expectStillOpen(app);
  });

  test("ng-bootstrap's tooltip shows whole", async ({ app, page, visit }) => {
    await visit('inline-popups');
    await app.open('Filter');
    await button(app, 'Hint').hover();
    await expect(page.getByRole('tooltip')).toBeVisible();
    await atRest(app);
    await expect(page.getByRole('tooltip')).toBeInViewport({ ratio: 0.99 });
  });

  for (const [name, control] of [
    ['a file input', 'Attachment'],
    ['a hidden file input behind a button', 'Upload'],
  ]) {
    test(`${name} keeps its file although the picker takes the window's focus`, async ({
      app,
      page,
      visit,
    }) => {
      await visit('widgets');
      await app.open('Filter');
      const [picker] = await Promise.all([page.waitForEvent('filechooser'), button(app, control).click()]);
      // Playwright stands in for the system's picker, so the window has to be told what that would do.
      await page.evaluate(() => dispatchEvent(new FocusEvent('blur')));
      await expectStillOpen(app);
      await page.evaluate(() => dispatchEvent(new FocusEvent('focus')));
      await picker.setFiles({ name: 'plan.txt', mimeType: 'text/plain', buffer: Buffer.from('Plan') });
      await app.expectLog('plan.txt');
      await expectStillOpen(app);
    });
  }

  test('leaving the window with no picker open closes a menu that holds a file input', async ({
    app,
    page,
    visit,
  }) => {
    await visit('widgets');
    await app.open('Filter');
    await page.evaluate(() => dispatchEvent(new FocusEvent('blur')));
    await app.expectClosed();
  });
});
