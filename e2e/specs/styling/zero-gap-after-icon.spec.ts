import { box, expect, near, test } from '../../support/test';

test('a gap of 0, written with no unit, puts template content right after its icon', async ({
  app,
  page,
}) => {
  await app.goto('template');
  await page.addStyleTag({ content: ':root { --context-menu-gap: 0 }' });
  await page.evaluate(() => {
    kit.page.branch.set(1);
    kit.source.set([{ content: kit.page.branching(), icon: 'star' }]);
  });
  await app.open('custom');
  const icon = await box(app.menus.locator('.ngx-contextmenu-icon'));
  expect(icon.width).toBeGreaterThan(10);
  expect((await box(app.menus.getByText('Odd'))).x).toEqual(near(icon.right));
});

for (const place of ['menuClass', 'class']) {
  test(`so does such a gap that comes with ${place}`, async ({ app, page }) => {
    await app.goto('template');
    await page.addStyleTag({ content: '.tight { --context-menu-gap: 0 }' });
    await page.evaluate((place) => {
      kit.page.branch.set(1);
      const item = { content: kit.page.branching(), icon: 'star', class: place === 'class' ? 'tight' : '' };
      kit.service.open([item], { menuClass: place === 'menuClass' ? 'tight' : '' });
    }, place);
    await app.settled();
    const icon = await box(app.menus.locator('.ngx-contextmenu-icon'));
    expect(icon.x).toBeGreaterThan((await box(app.menus)).x);
    expect((await box(app.menus.getByText('Odd'))).x).toEqual(near(icon.right));
  });
}
