import type { Locator } from '@playwright/test';
import { change, dismiss, ICON_FONTS } from '../../support/menus';
import { type App, box, expect, near, test } from '../../support/test';
import { expectAccessible } from '../../support/features-page';

const KINDS = ['Font', 'Registered', 'Named', 'Sized', 'Disc', 'Square', 'Ligature'];

async function play(app: App, setUp: () => unknown, query = ''): Promise<void> {
  await app.goto('icons', `${ICON_FONTS}&${query}`);
  await change(app, setUp);
}

const button = (app: App, name: string) => app.page.getByRole('button', { name, exact: true });
const iconOf = (owner: Locator) => owner.locator('> [aria-hidden] > *');

/** What is seen of an icon: its `svg`, or else its element, which then holds a glyph. */
async function expectSize(owner: Locator, size: number) {
  const drawing = iconOf(owner).or(owner.locator('svg')).last();
  await expect(drawing).toBeVisible();
  const drawn = await box(drawing);
  expect(drawn, await owner.innerText()).toMatchObject({ width: near(size), height: near(size) });
  expect(parseFloat(await drawing.evaluate((icon) => getComputedStyle(icon).fontSize))).toEqual(near(size));
  return drawn;
}

for (const [mode, query, dir] of [
  ['without zone.js', '', 'ltr'],
  ['with zone.js, right to left', 'zone', 'rtl'],
]) {
  test(`components fit the column of a row, and a toolbar's text, ${mode}`, async ({ app, page }) => {
    await play(app, () => kit.source.set([...kit.page.everyKind, kit.item('None')]), query);
    await page.evaluate((dir) => (document.dir = dir), dir);
    await app.open();
    const { height } = await box(app.item('None'));
    for (const name of KINDS) {
      const { midX, midY } = await box(app.item(name).locator('.ngx-contextmenu-icon'));
      expect(await expectSize(app.item(name), 15.4), name).toMatchObject({
        midX: near(midX),
        midY: near(midY),
      });
      expect((await box(app.item(name))).height).toEqual(near(height));
      await expectSize(button(app, name), 20);
    }
    await expectAccessible(app);
    await app.item('Named').click();
    await app.expectLog('Named A');
  });
}

test('they follow the variable icon-size, and fit an icon row', async ({ app, page }) => {
  await play(app, () =>
    kit.source.set([{ type: 'section', layout: 'horizontal', children: kit.page.everyKind }]),
  );
  await page.addStyleTag({
    content: ':root { --context-menu-icon-size: 18px; --context-menu-min-width: 400px }',
  });
  await app.open();
  for (const name of KINDS) {
    const { midX, midY } = await box(app.item(name));
    expect(await expectSize(app.item(name), 18), name).toMatchObject({ midX: near(midX), midY: near(midY) });
  }
});

test('template and builder menus take them too', async ({ app }) => {
  await play(app, () => {
    const menu = kit.builder.newMenu();
    menu.newMenuItem('Font').setIcon(kit.page.everyKind[0].icon);
    menu.newMenuItem('Named').setIcon('featherCopy');
    kit.source.set(menu);
  });
  await app.open();
  for (const name of ['Font', 'Named']) await expectSize(app.item(name), 15.4);
  await dismiss(app);
  await app.open('template');
  for (const name of ['Font', 'Named', 'Template']) await expectSize(app.item(name), 15.4);
});

test('an input follows the subject and signals in the same element, and one that is dropped is gone', async ({
  app,
}) => {
  await play(app, () => {
    kit.held.inputs = kit.signal<object>({ fontIcon: (row: { icon: string }) => row.icon, color: 'warn' });
    const icon = () => ({ component: kit.page.MatIcon, inputs: kit.held.inputs() });
    kit.source.set([kit.item('Edit', { icon })]);
  });
  await app.open();
  const icons = app.page.locator('mat-icon');
  await expect(icons.and(app.page.locator('[fonticon=edit].mat-warn'))).toHaveCount(2);
  await icons.evaluateAll((all) => all.forEach((icon) => icon.setAttribute('data-first', '')));
  await change(app, () => kit.held.inputs.set({ fontIcon: 'share', color: 'warn' }));
  await expect(icons.and(app.page.locator('[fonticon=share][data-first]'))).toHaveCount(2);
  await change(app, () => kit.held.inputs.set({ fontIcon: 'share' }));
  await expect(icons.and(app.page.locator('[fonticon=share]:not(.mat-warn)'))).toHaveCount(2);
});

test("a trigger's iconFor wins, reaches submenus, and leaves as classes what it gives nothing for", async ({
  app,
}) => {
  await play(app, () => {
    kit.options.set({ iconFor: (name) => (name === 'pen' ? 'fa-solid fa-pen' : undefined) });
    const children = [kit.item('Edit', { icon: 'pen' })];
    kit.source.set([kit.item('Copy', { icon: 'featherCopy' }), { text: 'More', children }]);
  });
  await app.open();
  await expect(app.item('Copy').locator('i')).toHaveClass('featherCopy');
  await app.item('More').click();
  await expect(app.item('Edit').locator('i')).toHaveClass('fa-solid fa-pen');
});

test.describe('an icon that fails costs only itself', () => {
  const FAULTS: [name: string, error: RegExp][] = [
    ['function', /^function$/],
    ['input', /^input$/],
    ['constructor', /^making$/],
    ['template', /^drawing$/],
    ['class', /An icon's "component" takes a class with @Component, but got a function/],
    ['missing', /An icon's "component" takes a class with @Component, but got undefined/],
    ['bare', /An icon cannot be a component alone/],
    ['shape', /An icon takes a string, .* but got an object/],
  ];

  for (const [name, error] of FAULTS) {
    test(name, async ({ app, page }) => {
      await play(app, () => undefined);
      await page.evaluate((name) => {
        const { MatIcon, Faulty, Unmade } = kit.page.components;
        const fail = () => {
          throw new Error(name);
        };
        const icon = {
          function: fail,
          input: { component: MatIcon, inputs: { fontIcon: fail } },
          constructor: { component: Unmade },
          template: { component: Faulty },
          class: { component: Date },
          missing: { component: undefined },
          bare: MatIcon,
          shape: { src: 'cut.svg' },
        }[name];
        kit.source.set([kit.item('Cut', { icon }), kit.item('Copy', { icon: 'featherCopy' })]);
      }, name);
      await expectSize(button(app, 'Copy'), 20);
      await expect(iconOf(button(app, 'Cut'))).toHaveCount(0);
      expect(await app.takeErrors()).toEqual([expect.stringMatching(error)]);

      await app.open();
      await expectSize(app.item('Copy'), 15.4);
      await expect(iconOf(app.item('Cut'))).toHaveCount(0);
      await app.item('Cut').click();
      await button(app, 'Cut').click();
      await app.expectLog('Cut A', 'Cut A');
      expect(await app.takeErrors()).toEqual([expect.stringMatching(error)]);
    });
  }

  test('iconFor', async ({ app }) => {
    await play(app, () => {
      kit.options.set({ iconFor: (name) => JSON.parse(name) });
      kit.source.set([kit.item('Cut', { icon: 'cut' })]);
    });
    await app.open();
    await app.item('Cut').click();
    await app.expectLog('Cut A');
    expect(await app.takeErrors()).toEqual([expect.stringContaining('JSON')]);
  });
});
