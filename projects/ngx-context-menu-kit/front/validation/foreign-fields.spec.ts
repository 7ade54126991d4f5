import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ContextMenuBuilder, ContextMenuModule, provideContextMenu } from 'ngx-context-menu-kit';
import { contextMenuToken, injectContextMenuActions } from 'ngx-context-menu-kit/actions';
import { withSearch, withShortcuts } from 'ngx-context-menu-kit/features';
import { textField } from 'ngx-context-menu-kit/fields';
import { pick, press, rightClick, rows, settle, setUp } from '../../test-support/menus';

let warn: jest.SpyInstance;
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation()));
afterEach(() => warn.mockRestore());

test.each([
  [{ disabled: true }, /no field "disabled". Use "enabled"/],
  [{ disabled: () => true }, /no field "disabled". Use "enabled"/],
  [{ isDisabled: signal(true) }, /no field "isDisabled". Use "enabled"/],
  [{ hidden: true }, /no field "hidden". Use "visible"/],
  [{ hidden: true, enabled: true }, /no field "hidden". Use "visible"/],
])('an item with %j is an error, and is not offered', async (fields, message) => {
  const { open, errors } = setUp();
  await open([{ text: 'More', children: [{ text: 'Delete', ...fields }] }]);
  await pick('More');
  expect(rows()).not.toContain('Delete');
  expect(String(errors)).toMatch(message);
});

test.each([
  [{ text: 'Cut', disabled: false }, /"disabled". Use "enabled"/],
  [{ text: 'Cut', hidden: undefined }, /"hidden". Use "visible"/],
  [{ label: 'Cut' }, /"label". Use "text"/],
  [{ text: 'Cut', command: () => undefined }, /"command". Use "click"/],
  [{ text: 'Cut', items: [{ text: 'All' }] }, /"items". Use "children"/],
  [{ text: 'Cut', routerLink: ['/cut'] }, /"routerLink". Use "route"/],
  [{ separator: true }, /"separator". Use type: "separator"/],
])('an item with %j is warned of once, and the menu works', async (item, message) => {
  const { open, errors } = setUp();
  await open([{ text: 'Copy' }, item, { ...item }]);
  expect(rows()).toContain('Copy');
  expect(warn.mock.calls).toEqual([[expect.stringMatching(message)]]);
  expect(errors).toEqual([]);
});

test.each([
  { text: 'Ada', name: 'ada', caption: 'Ada Lovelace', colour: 'red' },
  { text: 'Ada', isDisabled: true, enabled: true },
  { text: 'Ada', isHidden: true, visible: true },
  { text: 'Ada', action: 'assign' },
  { text: 'Ada', submenu: [1, 2], handler: () => undefined, click: () => undefined },
])("the app's own fields are welcome in %j", async (item) => {
  const { open, errors } = setUp();
  await open([item]);
  expect(rows()).toEqual(['Ada']);
  expect([...errors, ...warn.mock.calls]).toEqual([]);
});

test('template items and fields are not mistaken', async () => {
  @Component({
    imports: [ContextMenuModule],
    template: `
      <p [contextMenu]="menu">Row</p>
      <context-menu #menu>
        <ng-template contextMenuItem>Cut</ng-template>
        <ng-template contextMenuItem divider />
        <ng-template contextMenuItem type="section" [subMenu]="fields" />
      </context-menu>
    `,
  })
  class Page {
    readonly fields = [textField({ label: 'Name' })];
  }
  const { errors } = setUp();
  const { nativeElement } = TestBed.createComponent(Page);
  await settle();
  rightClick(nativeElement.querySelector('p'));
  await settle();
  expect(rows()).toContain('Cut');
  expect([...errors, ...warn.mock.calls]).toEqual([]);
});

test('a builder names our word at the call', () => {
  const menu = new ContextMenuBuilder().newMenu();
  const fields = { text: 'Cut', disabled: false };
  expect(() => menu.add(fields)).toThrow('add() has no field "disabled". Use "enabled"');
  expect(() => menu.newMenuItem().set(fields)).toThrow('set() has no field "disabled". Use "enabled"');
});

describe('an item with disabled: true is named, and does not run', () => {
  const MESSAGE = 'has no field "disabled". Use "enabled"';
  const click = jest.fn();
  const mistaken = { id: 'cut', text: 'Cut', shortcut: 'F2', disabled: true, click };
  beforeEach(() => click.mockClear());

  test('by its shortcut', async () => {
    const { service, errors } = setUp(provideContextMenu({}, withShortcuts()));
    const row = document.body.appendChild(document.createElement('button'));
    service.attach(row, [{ text: 'More', children: [mistaken] }]);
    row.focus();
    press('F2');
    await settle();
    row.remove();
    expect(click).not.toHaveBeenCalled();
    expect(String(errors)).toContain(MESSAGE);
  });

  test('from a search', async () => {
    const { open, errors } = setUp(provideContextMenu({ search: true }, withSearch()));
    await open([{ text: 'More', children: [mistaken] }]);
    const field = document.querySelector('input')!;
    field.value = 'cut';
    field.dispatchEvent(new Event('input', { bubbles: true }));
    await settle();
    press('Enter');
    await settle();
    expect(click).not.toHaveBeenCalled();
    expect(String(errors)).toContain(MESSAGE);
  });

  test('in a toolbar', async () => {
    const { errors } = setUp();
    const actions = TestBed.runInInjectionContext(() => injectContextMenuActions([mistaken]));
    for (const action of actions()) await action.run();
    await settle();
    expect(click).not.toHaveBeenCalled();
    expect(String(errors)).toContain(MESSAGE);
  });

  test('as an override', () => {
    const menu = TestBed.inject(contextMenuToken('file'));
    expect(() => menu.override('cut', mistaken)).toThrow(`override() ${MESSAGE}`);
  });
});
