import {
  box,
  BY_TOUCH,
  clickOutside,
  expect,
  expectMenuNear,
  GESTURES,
  rightClick,
  test,
  withAndWithoutZone,
} from '../../support/real-app';

const WIDGETS = {
  'p-table': { row: 'tr:has-text("Chair")', name: 'Chair', shown: 'product' },
  'p-tree': { row: '.p-tree-node:has-text("Folder")', name: 'Folder', shown: 'node' },
  'p-treetable': { row: 'tr:has-text("Notes row")', name: 'Notes', shown: 'node' },
};
const SELECTED = '[class*=contextmenu-row-selected], .p-tree-node-contextmenu-selected';

withAndWithoutZone(() => {
  for (const [widget, { row, name, shown }] of Object.entries(WIDGETS))
    for (const [gesture, open] of Object.entries(GESTURES))
      test(
        `${widget} opens the menu on ${gesture}, and sets and clears its selection`,
        gesture === 'a long press' ? BY_TOUCH : {},
        async ({ app, page, visit }) => {
          await visit('primeng');
          await app.logEvents('opening');
          const isKey = /key|F10/.test(gesture);
          await open(app, isKey ? page.locator(row) : page.locator(row).getByText(name));
          await expect(app.row(shown)).toHaveText(name);
          await expect(page.locator(SELECTED)).toHaveCount(1);
          const { x, y } = await box(page.locator(row));
          await expectMenuNear(app, x, y, 70);
          if (isKey) await app.press('Enter');
          else await app.item('Open').click();
          await app.expectLog('opening', `Open ${name}`);
          await expect(app.row(shown)).toHaveText('');
          await expect(page.locator(SELECTED)).toHaveCount(0);
          if (isKey) await expect(page.locator(row)).toBeFocused();
        },
      );

  test('the items are those that the select event made, row after row', async ({ app, page, visit }) => {
    await visit('primeng');
    for (const name of ['Chair', 'Lamp']) {
      await rightClick(app, page.getByRole('cell', { name }));
      await expect(app.items).toHaveText(['Open', `Sell ${name}`]);
      await expect(app.row('product')).toHaveText(name);
    }
    await clickOutside(app);
    await expect(app.row('product')).toHaveText('');
    await rightClick(app, page.getByRole('cell', { name: 'Nothing' }));
    await expect(app.menus).toHaveText('Empty');
    await clickOutside(app);
    for (const name of ['Product', 'Sold out']) {
      await page.getByText(name, { exact: true }).click({ button: 'right' });
      await app.expectOpen(0);
      await expect(page.locator(SELECTED)).toHaveCount(0);
    }
  });
});

test("PrimeNG's items keep their meaning", async ({ app, page, visit }) => {
  await visit('primeng');
  await page.evaluate(() => {
    const command = ({ originalEvent, item }) =>
      kit.log(
        `${item.label} ${originalEvent.type} ${kit.page.items.includes(item)} ${!!kit.service.current()}`,
      );
    kit.page.items = [
      {
        label: '<b>Bold</b>',
        icon: 'pi pi-star',
        iconClass: 'gold',
        styleClass: 'a',
        linkClass: 'b',
        title: 'Tip',
      },
      { separator: true, visible: false },
      { label: 'Hidden', visible: false },
      { label: 'Leaf', items: [], visible: undefined, command },
      { separator: true },
      { label: 'Parent', items: [{ label: 'Child' }], command },
      { label: 'Inbox', badge: '3', badgeStyleClass: 'new', labelClass: 'loud', disabled: true },
      { label: 'Site', url: `${location.href}#site`, command },
      {
        label: 'Mail',
        url: '#no',
        routerLink: '../mail',
        queryParams: { q: 'a&b' },
        fragment: 'top',
        state: { from: 'menu' },
        replaceUrl: true,
        command,
      },
    ];
  });
  await app.open('plain');
  await expect(app.items).toHaveText(['<b>Bold</b>', 'Leaf', 'Parent', 'Inbox 3', 'Site', 'Mail']);
  await expect(page.getByRole('separator')).toHaveCount(1);
  await expect(app.menus.locator('a.a.b[title=Tip] i.pi-star.gold')).toBeAttached();
  await expect(app.item('Inbox 3').locator('.loud ~ .new')).toHaveText('3');
  await expect(app.item('Inbox 3')).toBeDisabled();
  await app.item('Parent').hover();
  await expect(app.item('Child')).toBeVisible();
  await app.item('Parent').click();
  await app.expectOpen(2);
  for (const name of ['Leaf', 'Site']) {
    await app.item(name).click();
    await app.expectClosed();
    await app.open('plain');
  }
  await expect(page).toHaveURL(/#site$/);
  const entries = await page.evaluate(() => history.length);
  await app.item('Mail').click();
  await expect(page).toHaveURL(/real-app\/mail\?q=a%26b#top$/);
  expect(await page.evaluate(() => [history.state.from, history.length])).toEqual(['menu', entries]);
  await app.expectLog(...['Parent', 'Leaf', 'Site', 'Mail'].map((name) => `${name} click true true`));
});

test("the steps for PrimeNG's item template, events and `global` give working menus", async ({
  app,
  page,
  visit,
}) => {
  await visit('primeng');
  await page.getByText('Photo').scrollIntoViewIfNeeded();
  await rightClick(app, page.getByText('Photo'));
  await expect(app.item('Print')).toBeDisabled();
  await app.item('Rotate').locator('b').click();
  await app.expectLog('onShow', 'Rotate', 'onHide');
  await page.evaluate(() => {
    kit.page.items = [{ label: 'Anywhere' }];
    kit.service.attach(document, kit.page.plain);
  });
  await app.openAt(950, 660);
  await expect(app.items).toHaveText(['Anywhere']);
});

test("the steps for leaving Material's and the CDK's menus give working ones", async ({
  app,
  page,
  visit,
}) => {
  await visit('leaving');
  await rightClick(app, page.getByText('Contract'));
  await expect(app.item('Edit Contract')).toBeDisabled();
  await app.item('Share').click();
  await app.item('Mail').click();
  await rightClick(app, page.getByText('Budget'));
  await app.item('Edit Budget').click();
  await app.expectLog('Mail Contract', 'Edit Budget');
  for (const name of ['Wrap lines', 'Large']) {
    await rightClick(app, page.getByText('View'));
    await app.item(name).click();
  }
  await expect(page.getByRole('status')).toHaveText('true 2');
});
