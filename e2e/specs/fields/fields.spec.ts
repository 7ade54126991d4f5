import AxeBuilder from '@axe-core/playwright';
import type {} from '../../fixture/src/pages/fields';
import { type App, box, expect, test } from '../../support/test';

async function show(app: App, setUp: () => unknown, query = '') {
  await app.goto('fields', query);
  await app.page.evaluate(setUp);
  await app.frames();
  await app.open();
}

const field = (app: App, label: string) =>
  app.menus
    .locator('label')
    .filter({ has: app.page.getByText(label, { exact: true }) })
    .locator('input, textarea, select');

const values = (app: App) => app.page.evaluate(() => kit.held.menu.values());

function everyField() {
  const { textField, textareaField, selectField } = fieldsApi;
  kit.held.menu = kit.builder
    .newMenu()
    .add(
      kit.item('Open'),
      textField({ id: 'name', label: 'Name', value: 'Report' }),
      textareaField({ id: 'note', label: 'Note', placeholder: 'Add a note', rows: 2 }),
      selectField({ id: 'size', label: 'Size', value: 'Medium', options: ['Small', 'Medium', 'Large'] }),
      textField({ label: 'Owner', value: 'root', enabled: false }),
      null,
      kit.item('Delete'),
    );
  kit.source.set(kit.held.menu);
}

test.describe('in a builder', () => {
  test('edits show in values(), leave the menu open, and are there at the next opening', async ({
    app,
    page,
  }) => {
    await show(app, everyField);
    expect(await values(app)).toEqual({ name: 'Report', note: '', size: 'Medium' });
    await page.getByRole('textbox', { name: 'Name' }).click();
    await app.press('End');
    await page.keyboard.type(' of May');
    await page.getByRole('textbox', { name: 'Note' }).click();
    await page.keyboard.type('One\nTwo');
    await page.getByRole('combobox', { name: 'Size' }).selectOption('Large');
    await app.expectOpen();
    expect(await values(app)).toEqual({ name: 'Report of May', note: 'One\nTwo', size: 'Large' });
    await app.press('Escape');
    await app.expectClosed();
    await app.open('B');
    await expect(field(app, 'Name')).toHaveValue('Report of May');
    await expect(field(app, 'Size')).toHaveValue('Large');
  });

  test('setValues() and setEnabled() show at once in an open menu', async ({ app, page }) => {
    await show(app, everyField);
    await page.evaluate(() => {
      kit.held.menu.setValues({ name: 'Draft', note: 'Hi', size: 'Small' });
    });
    await expect(field(app, 'Name')).toHaveValue('Draft');
    await expect(field(app, 'Note')).toHaveValue('Hi');
    await expect(field(app, 'Size')).toHaveValue('Small');
    for (const enabled of [false, true]) {
      await page.evaluate((enabled) => {
        kit.held.menu.get('name').setEnabled(enabled);
      }, enabled);
      await expect(field(app, 'Name')).toBeEnabled({ enabled });
    }
  });
});

test.describe('keys', () => {
  test('arrows and Tab reach each enabled field, and a select keeps its own arrows', async ({ app }) => {
    await app.goto('fields');
    await app.page.evaluate(everyField);
    await app.openByKey();
    await app.press('ArrowDown');
    await expect(field(app, 'Name')).toBeFocused();
    await app.press('ArrowDown');
    await expect(field(app, 'Note')).toBeFocused();
    await app.press('Tab', 'ArrowDown');
    await expect(field(app, 'Size')).toHaveValue('Large');
    await app.press('Tab');
    await expect(app.item('Delete')).toBeFocused();
    await app.press('ArrowUp', 'Shift+Tab');
    await expect(field(app, 'Note')).toBeFocused();
    await app.press('Escape');
    await app.expectClosed();
    await expect(app.row('A')).toBeFocused();
  });

  test('Enter submits once, with focus back on the row, and does nothing without submit', async ({
    app,
    page,
  }) => {
    await show(app, () =>
      kit.source.set([
        fieldsApi.textField({ label: 'Filter' }),
        fieldsApi.textField({
          label: 'Rename',
          submit: (name, row) => kit.log(`${row.name} to ${name} on ${document.activeElement!.localName}`),
        }),
      ]),
    );
    await field(app, 'Filter').press('Enter');
    await app.expectOpen();
    await field(app, 'Rename').click();
    await page.keyboard.type('Z\n');
    await app.expectClosed();
    await app.expectLog('A to Z on p');
  });

  test('an IME composition is not cut short, and its Enter does not submit', async ({ app, page }) => {
    await show(app, () =>
      kit.source.set([fieldsApi.textField({ label: 'Name', submit: (name) => kit.log(name) })]),
    );
    await field(app, 'Name').click();
    const input = await page.context().newCDPSession(page);
    for (const text of ['n', 'に', 'にほ']) {
      await input.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
      await app.frames();
    }
    await input.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      windowsVirtualKeyCode: 229,
    });
    await input.send('Input.insertText', { text: '日本' });
    await app.expectOpen();
    await app.press('Enter');
    await app.expectLog('日本');
  });

  test('a half-typed number is left alone, and the arrows step it', async ({ app, page }) => {
    await show(app, () =>
      kit.source.set([fieldsApi.textField({ label: 'Offset', type: 'number', min: -2, max: 2, step: 0.5 })]),
    );
    await field(app, 'Offset').click();
    for (const key of '-1.5') {
      await page.keyboard.type(key);
      await app.frames();
    }
    await expect(field(app, 'Offset')).toHaveValue('-1.5');
    await app.press('ArrowDown', 'ArrowDown');
    await expect(field(app, 'Offset')).toHaveValue('-2');
  });
});

for (const query of ['', 'zone']) {
  test.describe(query ? 'with zone.js' : 'zoneless', () => {
    test('a writable signal is kept in step both ways, and the caret stays put', async ({ app, page }) => {
      await show(
        app,
        () => {
          kit.held.name = kit.signal('ad');
          kit.source.set([fieldsApi.textField({ label: 'Name', value: kit.held.name, maxLength: 4 })]);
        },
        query,
      );
      await field(app, 'Name').click();
      await app.press('End', 'ArrowLeft', 'b', 'c', 'x');
      expect(await page.evaluate(() => kit.held.name())).toBe('abcd');
      await page.evaluate(() => kit.held.name.set('New'));
      await expect(field(app, 'Name')).toHaveValue('New');
    });

    test('a change to a plain property shows in the OnPush view of the trigger', async ({ app }) => {
      await app.goto('fields', query);
      await app.open('folder');
      await field(app, 'Name').fill('Sent');
      await expect(app.row('folder')).toHaveText('Sent');
    });

    test('and in the root view, for a menu opened from code', async ({ app, page }) => {
      await app.goto('fields', query);
      await page.evaluate(() => {
        kit.service.open([fieldsApi.textField({ label: 'Note', change: (note) => (kit.page.note = note) })]);
      });
      await field(app, 'Note').fill('Hello');
      await expect(page.locator('output')).toHaveText('Hello');
    });
  });
}

test.describe('values', () => {
  test('a function gives each subject its value, and change gets the subject', async ({ app }) => {
    await show(app, () =>
      kit.source.set([
        fieldsApi.textField({
          label: (row) => `Name of ${row.name}`,
          value: (row) => row.name,
          change: (name, row, { trigger }) => kit.log(`${name} ${row.name} ${trigger!.localName}`),
        }),
      ]),
    );
    await field(app, 'Name of A').fill('Unsaved');
    await app.expectLog('Unsaved A p');
    await app.frames();
    await expect(field(app, 'Name of A')).toHaveValue('Unsaved');
    for (const name of ['A', 'B']) {
      await app.press('Escape');
      await app.expectClosed();
      await app.open(name);
      await expect(field(app, `Name of ${name}`)).toHaveValue(name);
    }
  });

  test('one field shows for two subjects at once with inherit', async ({ app }) => {
    await show(app, () => {
      kit.options.set({ inherit: true });
      kit.source.set([fieldsApi.textField({ label: (row) => row.name, value: (row) => row.name })]);
    });
    await expect(field(app, 'A')).toHaveValue('A');
    await field(app, 'A').fill('Row');
    await expect(field(app, 'List')).toHaveValue('List');
    await field(app, 'List').fill('All');
    await app.frames();
    await expect(field(app, 'A')).toHaveValue('Row');
  });

  test('change can refuse an edit by setting the signal back', async ({ app, page }) => {
    await show(app, () => {
      const value = kit.signal('');
      kit.source.set([
        fieldsApi.textField({ label: 'Code', value, change: (code) => value.set(code.replace(/\D/g, '')) }),
      ]);
    });
    await field(app, 'Code').click();
    await page.keyboard.type('1a2b');
    await expect(field(app, 'Code')).toHaveValue('12');
  });

  test('a check of the app between an edit and its event does not undo the edit', async ({ app, page }) => {
    await show(app, everyField);
    await page.evaluate(() => document.addEventListener('input', () => kit.page.checkNow(), true));
    await field(app, 'Note').press('x');
    await field(app, 'Size').press('ArrowDown');
    expect(await values(app)).toMatchObject({ note: 'x', size: 'Large' });
  });

  test('a select keeps the type of its values, skips disabled options and follows its list', async ({
    app,
    page,
  }) => {
    await show(app, () => {
      kit.held.options = kit.signal([]);
      kit.held.zoom = kit.signal(3);
      kit.source.set([
        fieldsApi.selectField<unknown, number>({
          label: 'Zoom',
          value: kit.held.zoom,
          options: kit.held.options,
        }),
      ]);
    });
    await page.evaluate(() => kit.held.options.set([1, 2]));
    await expect(field(app, 'Zoom').getByRole('option')).toHaveCount(2);
    await expect(field(app, 'Zoom')).toHaveValue('');
    await page.evaluate(() => kit.held.options.set([3, { value: 4, label: 'Four', disabled: true }, 5]));
    await expect(field(app, 'Zoom')).toHaveValue('3');
    await field(app, 'Zoom').press('ArrowDown');
    expect(await page.evaluate(() => kit.held.zoom())).toBe(5);
  });

  test('events hears the control, and visible hides the row', async ({ app }) => {
    await show(app, () =>
      kit.source.set([
        fieldsApi.textField({ label: 'Hidden', visible: (row) => row.name === 'B' }),
        fieldsApi.textField({
          label: 'Find',
          events: { keyup: (event, row) => kit.log(`${(event as KeyboardEvent).key} ${row.name}`) },
        }),
      ]),
    );
    await expect(app.menus).toHaveText('Find');
    await field(app, 'Find').press('q');
    await app.expectLog('q A');
  });
});

test.describe('bad input', () => {
  test('labels, values, placeholders and options stay text', async ({ app }) => {
    const markup = '<img src=x onerror="kit.log(1)">';
    await app.goto('fields');
    await app.page.evaluate((text) => {
      kit.source.set([
        fieldsApi.textareaField({ label: text, value: text, placeholder: text }),
        fieldsApi.selectField({ label: 'Pick', value: text, options: [text] }),
      ]);
    }, markup);
    await app.open();
    await expect(app.page.getByRole('textbox', { name: markup })).toHaveValue(markup);
    await expect(field(app, 'Pick')).toHaveText(markup);
    await expect(app.menus.locator('img')).toHaveCount(0);
  });

  test('htmlContent draws markup and runs none of its script', async ({ app }) => {
    await show(app, () =>
      kit.source.set([
        kit.item('Greet', {
          content: fieldsApi.htmlContent(
            (row) =>
              `Hi <b onclick="kit.log(1)">${row.name}</b><script>kit.log(2)</script><img alt="" src="data:," onerror="kit.log(3)">`,
          ),
        }),
        { type: 'passive', content: fieldsApi.htmlContent('<a href="javascript:kit.log(4)">Link</a>') },
      ]),
    );
    await expect(app.menus.getByRole('link')).toHaveAttribute('href', /^unsafe:/);
    await app.item('Hi A').locator('b').click();
    await app.expectLog('Greet A');
  });

  test('a failing function costs one field, and is reported once', async ({ app }) => {
    await show(app, () => {
      const fail = (message: string) => () => {
        throw new Error(message);
      };
      kit.source.set([
        fieldsApi.textField({ label: 'Broken', value: fail('value') }),
        fieldsApi.textField({ label: 'Throws', change: fail('change') }),
        fieldsApi.textField({ label: 'Rejects', submit: () => Promise.reject(new Error('submit')) }),
      ]);
    });
    await expect(app.menus.locator('li')).toHaveText(['Could not load', 'Throws', 'Rejects']);
    await field(app, 'Throws').press('x');
    await expect(field(app, 'Throws')).toHaveValue('x');
    await field(app, 'Rejects').press('Enter');
    await app.expectClosed();
    expect(await app.takeErrors()).toEqual(['value', 'change', 'submit']);
  });
});

test.describe('looks', () => {
  for (const theme of ['light', 'dark'] as const) {
    test(`axe finds nothing in the ${theme} theme`, async ({ app, page }) => {
      await app.goto('fields');
      await page.evaluate(everyField);
      await page.evaluate((theme) => kit.options.set({ theme }), theme);
      await app.open();
      await field(app, 'Name').click();
      expect((await new AxeBuilder({ page }).include('.ngx-contextmenu').analyze()).violations).toEqual([]);
    });
  }

  test('a field works and has its look in a modal dialog in a shadow root', async ({ app, page }) => {
    await app.goto('fields');
    await page.evaluate(() => {
      const root = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
      root.innerHTML = '<dialog><p data-testid="inner">In the dialog</p></dialog>';
      root.querySelector('dialog')!.showModal();
      kit.service.attach(root.querySelector('p')!, [
        fieldsApi.textField({ label: 'Name', submit: (name) => kit.log(name) }),
      ]);
    });
    await app.open('inner');
    await expect(app.menus.locator('label')).toHaveCSS('display', 'grid');
    await field(app, 'Name').click();
    await page.keyboard.type('Hi\n');
    await app.expectLog('Hi');
    await expect(page.getByRole('dialog')).toBeVisible();
  });

  test.describe('on a phone', () => {
    test.use({ hasTouch: true, isMobile: true, viewport: { width: 320, height: 640 } });

    test('controls are 44 px high, fit the screen, and take a tap', async ({ app }) => {
      await show(app, everyField);
      for (const label of ['Name', 'Note', 'Size']) {
        const { height, right } = await box(field(app, label));
        expect(height).toBeGreaterThanOrEqual(44);
        expect(right).toBeLessThan(320);
      }
      await field(app, 'Name').tap();
      await expect(field(app, 'Name')).toBeFocused();
    });
  });
});
