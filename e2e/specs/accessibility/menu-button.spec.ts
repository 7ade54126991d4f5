import { change } from '../../support/menus';
import { expect, test } from '../../support/test';

test.describe('Up on a menu button', () => {
  test('opens on the last item, and a submenu still on its first', async ({ app }) => {
    await app.play(() => {
      kit.options.set({ openOn: 'click' });
      kit.source.set([
        kit.item('Copy', { default: true }),
        { text: 'Share', children: kit.items('Mail', 'Fax') },
      ]);
    });
    await app.row('A').press('ArrowUp');
    await expect(app.item('Share')).toBeFocused();
    await app.press('Enter');
    await expect(app.item('Mail')).toBeFocused();
  });

  test('goes to the last item once the items have loaded', async ({ app }) => {
    await app.play(() => {
      kit.options.set({ openOn: 'click' });
      kit.held.feed = new kit.Subject<never>();
      kit.source.set(kit.held.feed);
    });
    await app.row('A').press('ArrowUp');
    await change(app, () => kit.held.feed.next(kit.items('Copy', 'Paste')));
    await expect(app.item('Paste')).toBeFocused();
  });
});
