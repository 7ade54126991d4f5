import { change } from '../../support/menus';
import { expect, test } from '../../support/test';

for (const css of ['', 'css=material/azure-blue.css&css=themes/material.css']) {
  test(`a field's focus ring has the text's colour, and so its contrast ${css}`, async ({ app, page }) => {
    await app.goto('fields', css);
    await change(app, () => kit.source.set([fieldsApi.textField({ label: 'Name' })]));
    await app.openByKey();
    const text = await app.menus.evaluate((list) => getComputedStyle(list).color);
    await expect(page.getByRole('textbox', { name: 'Name' })).toHaveCSS('outline', `${text} solid 2px`);
  });
}
