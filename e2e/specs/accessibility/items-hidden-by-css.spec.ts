import { change, useOptions } from '../../support/menus';
import { expect, test } from '../../support/test';
import { play } from '../../support/features-page';

test.describe('an item that CSS hides', () => {
  test.beforeEach(async ({ app, page }) => {
    await play(app, () => {
      const hidden = (text: string) => kit.item(text, { class: 'gone' });
      kit.source.set([hidden('Cut'), kit.item('Open'), hidden('Clear'), kit.item('Copy'), hidden('Close')]);
    });
    await page.addStyleTag({ content: '.gone { display: none !important }' });
  });

  test('is passed over by every key', async ({ app }) => {
    await app.openByKey();
    await expect(app.item('Open')).toBeFocused();
    const walk = { ArrowDown: 'Copy', Home: 'Open', End: 'Copy', ArrowUp: 'Open', c: 'Copy' };
    for (const [key, name] of Object.entries(walk)) {
      await app.press(key);
      await expect(app.item(name)).toBeFocused();
    }
  });

  test('is not the match that Enter runs', async ({ app }) => {
    await useOptions(app, { search: true });
    await app.open();
    await app.press('c', 'Enter');
    await app.expectLog('Copy A');
  });

  test('is passed over in a horizontal section', async ({ app }) => {
    await change(app, () => {
      const children = kit.source();
      kit.source.set([{ type: 'section', layout: 'horizontal', children }, kit.item('Print')]);
    });
    await app.openByKey();
    const walk = { ArrowRight: 'Copy', ArrowDown: 'Print', ArrowUp: 'Open' };
    for (const [key, name] of Object.entries(walk)) {
      await app.press(key);
      await expect(app.item(name)).toBeFocused();
    }
  });
});
