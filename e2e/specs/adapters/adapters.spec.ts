import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import type { KeyedItems } from 'ngx-context-menu-kit/adapters';
import type {} from '../../fixture/src/pages/adapters';
import { type App, box, expect, test } from '../../support/test';
import { touchscreen } from '../../support/touch';

const MARKUP = '<img src=x onerror="kit.log(1)">';

async function show<A>(app: App, setUp: (argument: A) => unknown, argument?: A) {
  await app.goto('adapters');
  await app.page.evaluate(setUp as never, argument);
  await app.frames();
  await app.open();
}

/** Each row of the deepest level, with a dash for a separator. */
const rows = (app: App) =>
  app.menus
    .last()
    .locator('> li')
    .evaluateAll((rows) => rows.map((row) => (row.role === 'separator' ? '-' : row.textContent!.trim())));

async function pick(app: App, ...path: string[]) {
  for (const name of path) await app.item(name).click();
  await app.expectClosed();
}

async function expectAccessible(page: Page) {
  expect((await new AxeBuilder({ page }).include('.ngx-contextmenu').analyze()).violations).toEqual([]);
}

test.describe('fromKeyedItems', () => {
  const showKeyed = (app: App, items: KeyedItems) =>
    show(
      app,
      (items) => {
        kit.held.menu = adaptersApi.fromKeyedItems(items, { callback: (key) => kit.log(key) });
        kit.source.set(kit.held.menu);
      },
      items,
    );

  test('icons, classes, data attributes and access keys carry over', async ({ app }) => {
    await showKeyed(app, {
      cut: { name: 'Cut', icon: 'cut', className: 'risky', dataAttr: { track: 'cut' }, accesskey: 'c' },
      copy: { name: 'Copy', icon: 'fa-copy', accesskey: 'c o' },
    });
    await expect(app.item('Cut')).toContainClass('risky');
    await expect(app.item('Cut')).toHaveAttribute('data-track', 'cut');
    await expect(app.items.locator('i')).toContainClass(['context-menu-icon-cut', 'fa fa-copy']);
    await expect(app.items.locator('u')).toHaveText(['C', 'o']);
    await app.press('o');
    await app.expectLog('copy');
  });

  test('a name is text, unless isHtmlName sends it through the sanitizer', async ({ app }) => {
    await showKeyed(app, {
      plain: { name: MARKUP },
      rich: { name: `<b onclick="kit.log(2)">Bold</b>`, isHtmlName: true },
      note: { type: 'html', html: `<em>Note</em>${MARKUP}` },
    });
    expect(await rows(app)).toEqual([MARKUP, 'Bold', 'Note']);
    await expect(app.menus.locator('[onerror], [onclick]')).toHaveCount(0);
    await app.menus.locator('em').click();
    await app.menus.locator('b').click();
    await app.expectLog('rich');
  });

  test('every input type can be edited, is read by values(), and passes axe', async ({ app, page }) => {
    await showKeyed(app, {
      title: { name: 'Title', type: 'text', value: 'Plan' },
      body: { name: 'Body', type: 'textarea', height: 80 },
      size: { name: 'Size', type: 'select', options: { 1: 'Small', 2: 'Large' }, selected: 2 },
      line: { type: 'cm_separator' },
      draft: { name: 'Draft', type: 'checkbox', selected: true },
      left: { name: 'Left', type: 'radio', radio: 'side', value: 'l', selected: true },
      right: { name: 'Right', type: 'radio', radio: 'side', value: 'r' },
    });
    const values = () => page.evaluate(() => kit.held.menu.values());
    expect(await values()).toEqual({ title: 'Plan', body: '', size: '2', draft: true, side: 'l' });
    await expectAccessible(page);
    await page.getByRole('textbox', { name: 'Title' }).fill('Memo');
    await page.getByRole('textbox', { name: 'Body' }).press('x');
    await page.getByRole('combobox', { name: 'Size' }).press('ArrowUp');
    await app.item('Draft').click();
    await app.item('Right').click();
    await expect(app.menus.locator('[aria-checked=true]')).toHaveText(['Right']);
    expect(await values()).toEqual({ title: 'Memo', body: 'x', size: '1', draft: false, side: 'r' });
    await app.expectLog();
  });

  test("an input's events get the input for this, and the subject in event.data", async ({ app, page }) => {
    await show(app, () =>
      kit.source.set(
        adaptersApi.fromKeyedItems({
          find: {
            name: 'Find',
            type: 'text',
            events: {
              keydown: (event) => event.key !== 'x',
              'keyup.search'(event) {
                kit.log(`"${this.value}" ${event.data.subject.name}`);
              },
            },
          },
          exact: {
            name: 'Exact',
            type: 'checkbox',
            events: { change: (event) => kit.log(`${event.target.checked}`) },
          },
        }),
      ),
    );
    await page.getByRole('textbox', { name: 'Find' }).pressSequentially('xy');
    await app.item('Exact').click();
    await app.expectLog('"" A', '"y" A', 'true');
  });
});

test.describe('fromTuples', () => {
  test('tuples give text, action, enabled and children in any of their places', async ({ app, page }) => {
    await show(app, () => {
      const children = [['Child', () => kit.log('child')]];
      kit.source.set(
        adaptersApi.fromTuples([
          [(row) => `Open ${row.name}`, () => kit.log('open')],
          ['Locked', () => kit.log('locked'), (row) => row.name !== 'A'],
          null,
          ['Second', children],
          ['Third', () => 1, Promise.resolve(children)],
          ['Fourth', () => 1, () => true, children],
        ]),
      );
    });
    expect(await rows(app)).toEqual(['Open A', 'Locked', '-', 'Second', 'Third', 'Fourth']);
    await expect(app.item('Locked')).toBeDisabled();
    await expectAccessible(page);
    await pick(app, 'Open A');
    for (const parent of ['Second', 'Third', 'Fourth']) {
      await app.open();
      await app.item(parent).hover();
      await pick(app, 'Child');
    }
    await app.expectLog('open', 'child', 'child', 'child');
  });

  test('an option with both a click and children runs, and its submenu still opens', async ({ app }) => {
    await show(app, () =>
      kit.source.set(
        adaptersApi.fromTuples([
          ['Save', (row) => kit.log(`save ${row.name}`), [['As copy', () => kit.log('copy')]]],
          { text: 'Send', click: () => kit.log('send'), children: () => [['By mail']] },
          ['Only a parent', [['Child', () => kit.log('child')]]],
        ]),
      ),
    );
    await pick(app, 'Save');
    await app.open();
    await pick(app, 'Only a parent', 'Child');
    await app.openByKey('B');
    await app.press('ArrowRight', 'Enter');
    await app.expectClosed();
    await app.openByKey('B');
    await app.press('ArrowDown', 'Enter');
    await app.expectLog('save A', 'child', 'copy', 'send');
  });

  test('an action gets its five arguments by mouse and by key, and false keeps the menu open', async ({
    app,
  }) => {
    await show(app, () =>
      kit.source.set(
        adaptersApi.fromTuples([
          {
            text: 'Stay',
            click(scope, event, model, text, li) {
              kit.log(
                [
                  this.dataset.testid,
                  scope.name,
                  event.type,
                  model.name,
                  text.localName,
                  li.localName,
                  li.innerText,
                ].join(),
              );
              return false;
            },
          },
        ]),
      ),
    );
    await app.item('Stay').click();
    await app.press('Enter');
    await app.expectLog(...Array(2).fill('A,A,contextmenu,A,a,li,Stay'));
    await app.expectOpen();
  });

  test('text stays text, and a link in html neither navigates nor runs script', async ({ app, page }) => {
    await show(
      app,
      (markup) =>
        kit.source.set(
          adaptersApi.fromTuples([
            [markup],
            { html: '<A href="#away" onclick="kit.log(2)"><b>Rich</b></A>', click: () => kit.log('rich') },
          ]),
        ),
      MARKUP,
    );
    expect(await rows(app)).toEqual([MARKUP, 'Rich']);
    await app.menus.locator('b').click();
    await app.expectLog('rich');
    expect(page.url()).not.toContain('#');
  });
});

test.describe('fromActions', () => {
  test('draws sanitized html, asks enabled, and gives click the subject and the event', async ({
    app,
    page,
  }) => {
    await show(app, () =>
      kit.source.set(
        adaptersApi.fromActions([
          {
            html: (row) => `Greet <b onclick="kit.log(1)">${row.name}</b>`,
            click: (row, event) => kit.log(`${row.name} ${event!.type}`),
          },
          { html: () => 'Remove', click: () => kit.log('removed'), enabled: (row) => row.name === 'B' },
          { html: (row) => row.owner.name, click: () => kit.log('broken') },
        ]),
      ),
    );
    await expect(page.getByRole('menuitem', { disabled: true })).toHaveText(['Remove', 'Could not load']);
    await expectAccessible(page);
    await app.item('Greet A').locator('b').click();
    await app.expectLog('A click');
    expect(await app.takeErrors()).toEqual([expect.stringContaining("reading 'name'")]);
  });
});

test.describe('HTML menus', () => {
  const PHOTO = '<p class="row" tabindex="0" data-testid="photo" contextmenu="m"><b>Photo</b></p>';

  async function showHtml(app: App, items: string) {
    await app.goto('adapters');
    await app.stage(
      `${PHOTO}<menu id="m" type="context" hidden onclick="kit.log('menu heard ' + event.target.id)">${items}</menu>`,
    );
    await app.open('photo');
  }

  test("a menu with no end tags is repaired after the browser's parser, and a click reaches one item", async ({
    app,
  }) => {
    await showHtml(
      app,
      `<menuitem id="rotate" label="Rotate left" onclick="kit.log('rotate')"><hr>
       <menu label="Send to"><menuitem label="Mail" disabled><command id="print" label="Print"></menu>
       <menuitem id="last">Details`,
    );
    expect(await rows(app)).toEqual(['Rotate left', '-', 'Send to', 'Details']);
    await pick(app, 'Send to', 'Print');
    await app.open('photo');
    await pick(app, 'Details');
    await app.expectLog('menu heard print', 'menu heard last');
  });

  test('icon, title, default and command carry over', async ({ app, page }) => {
    await showHtml(app, '<menuitem label="First"></menuitem><menuitem command="save" default></menuitem>');
    await app.press('Escape');
    await page.evaluate(() =>
      document
        .querySelector('#stage')!
        .insertAdjacentHTML(
          'beforeend',
          `<command id="save" label="Save" title="Keep it" icon="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>" onclick="kit.log('saved')">`,
        ),
    );
    expect(await app.takeErrors()).toEqual([
      expect.stringContaining('"command" attribute takes the id of an element'),
    ]);
    await app.openByKey('photo');
    await expect(app.item('Save')).toBeFocused();
    await expect(app.item('Save')).toHaveAttribute('title', 'Keep it');
    await expect(app.item('Save').locator('img')).toHaveAttribute('src', /^data:image/);
    await app.press('Enter');
    await app.expectLog('saved');
  });

  test('links and buttons are clicked, and a link is followed once', async ({ app, page }) => {
    await showHtml(
      app,
      '<li><a id="a" href="#help">Help</a><li><button id="b">Reload</button><li><button disabled>Stop</button>',
    );
    await expect(app.item('Help')).toHaveAttribute('href', '#help');
    await expect(app.item('Stop')).toBeDisabled();
    await pick(app, 'Reload');
    await app.open('photo');
    await app.press('h', 'Enter');
    await expect(page).toHaveURL(/#help$/);
    await app.expectLog('menu heard b', 'menu heard a');
  });

  test('form controls write back to their elements, and pass axe', async ({ app, page }) => {
    await showHtml(
      app,
      `<label>Caption <input id="caption" value="Sea" onchange="kit.log(this.value)"></label>
       <label for="notes">Notes</label><textarea id="notes"></textarea>
       <label>Frame <select id="frame"><option>None<option value="w">Wood</select></label>
       <label><input id="public" type="checkbox"> Public</label>
       <select id="tags" aria-label="Tags" multiple><option selected>Trip<option>Work</select>`,
    );
    await expectAccessible(page);
    await page.getByRole('textbox', { name: 'Caption' }).fill('Shore');
    await page.getByRole('textbox', { name: 'Notes' }).press('n');
    await page.getByRole('combobox', { name: 'Frame' }).press('ArrowDown');
    for (const name of ['Public', 'Tags', 'Work']) await app.item(name).click();
    await expect(app.menus.locator('[aria-checked=true]')).toHaveText(['Public', 'Trip', 'Work']);
    await expect(page.locator('#notes')).toHaveValue('n');
    await expect(page.locator('#frame')).toHaveValue('w');
    await expect(page.locator('#public')).toBeChecked();
    await expect(page.locator('#tags')).toHaveValues(['Trip', 'Work']);
    await app.expectLog('Shore', 'menu heard public');
  });

  test('labels stay text, and an icon runs no script', async ({ app }) => {
    const icon = 'missing.png" onerror="kit.log(2)';
    await showHtml(app, `<menuitem label='${MARKUP}' icon='${icon}'>`);
    expect(await rows(app)).toEqual([MARKUP]);
    const image = app.items.locator('img');
    await expect(image).toHaveAttribute('src', /missing\.png.+onerror=/);
    await expect(image).toHaveJSProperty('complete', true);
    await app.expectLog();
  });

  test('the innermost contextmenu attribute wins, and a change to it counts', async ({ app, page }) => {
    await app.goto('adapters');
    await app.stage(`<div contextmenu="outer">${PHOTO}</div>
      <menu id="outer"><menuitem label="Outer"></menu><menu id="m"><menuitem label="Inner"></menu>`);
    await app.open('photo');
    await pick(app, 'Inner');
    await app.row('photo').evaluate((photo) => photo.setAttribute('contextmenu', 'nothing'));
    await app.open('photo');
    await pick(app, 'Outer');
    await page.evaluate(() => {
      document.querySelector('[contextmenu=outer]')!.removeAttribute('contextmenu');
      addEventListener('contextmenu', (event) => kit.log(`native ${!event.defaultPrevented}`));
    });
    await app.row('photo').click({ button: 'right' });
    await app.expectLog('native true');
    await app.expectClosed();
  });

  test.describe('on a touch screen', () => {
    test.use({ hasTouch: true });

    test('a long press is the first thing to open a contextmenu attribute', async ({ app, page }) => {
      await app.goto('adapters');
      await app.stage(`${PHOTO}<menu id="m"><menuitem label="Crop" onclick="kit.log('crop')"></menu>`);
      const { midX, midY } = await box(app.row('photo'));
      const finger = await touchscreen(page);
      await finger.down([midX, midY]);
      await app.settled();
      await finger.up();
      await app.item('Crop').tap();
      await app.expectLog('crop');
    });
  });
});
