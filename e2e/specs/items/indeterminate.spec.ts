import { pick } from '../../support/menus';
import { expect, test } from '../../support/test';

test.describe('indeterminate', () => {
  test('shows a dash, and running it checks the item even if it was checked', async ({ app }) => {
    await app.play(() => {
      const [checked, indeterminate] = [kit.signal(true), kit.signal(true)];
      const click = () => indeterminate.set(false);
      kit.source.set([{ type: 'checkbox', text: 'All', keepOpen: true, checked, indeterminate, click }]);
    });
    await app.open();
    await expect(app.item('All')).toBeChecked({ indeterminate: true });
    await expect(app.item('All')).toHaveAttribute('data-indeterminate');
    await app.item('All').click();
    await expect(app.item('All')).toHaveAttribute('aria-checked', 'true');
  });

  test('makes a template item a checkbox', async ({ app }) => {
    await app.goto('rows');
    await pick(app, 'columns', 'All');
    await app.expectLog('all true');
  });
});
