import { change } from '../../support/menus';
import { box, expect, test } from '../../support/test';

test.describe('description', () => {
  test('is a live second line that describes the item, and is no part of its name or of typeahead', async ({
    app,
    page,
  }) => {
    await app.play(() => {
      const menu = kit.builder.newMenu();
      menu.newMenuItem('Copy');
      kit.held.note = kit.signal('<b>Zipped</b>');
      menu.newMenuItem('Save').setDescription(kit.held.note);
      kit.source.set(menu);
    });
    await app.openByKey();
    await expect(app.item('Save')).toHaveAccessibleDescription('<b>Zipped</b>');
    const [label, note] = [await box(page.getByText('Save')), await box(page.getByText('Zipped'))];
    expect(note.x).toBe(label.x);
    expect(note.midY).toBeGreaterThan(label.bottom);
    await app.press('z');
    await expect(app.item('Copy')).toBeFocused();
    await change(app, () => kit.held.note.set(null));
    await expect(app.item('Save')).toHaveText('Save');
    await expect(app.item('Save')).not.toHaveAttribute('aria-describedby');
  });

  test('says why a template item is disabled', async ({ app }) => {
    await app.goto('rows');
    await app.open('columns');
    await expect(app.item('Move')).toHaveAccessibleDescription('Only its owner can');
  });
});
