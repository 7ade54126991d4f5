import { Component, computed, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ContextMenuBuilder, ContextMenuDirective, type MenuBuilder } from 'ngx-context-menu-kit';
import { deferred, items, pick, rightClick, rows, settle, setUp } from '../test-support/menus';

const builder = new ContextMenuBuilder();
const menuOf = (...texts: string[]) => builder.newMenu().add(...items(...texts));
const texts = (menu: MenuBuilder) => menu.items.map(({ type, text }) => (type === 'separator' ? '-' : text));

describe('the list', () => {
  test.each<[string, (menu: MenuBuilder) => unknown, string[]]>([
    ['addSeparator()', (menu) => menu.addSeparator().add({ text: 'C' }), ['A', 'B', '-', 'C']],
    ['addSeparatorAt()', (menu) => menu.addSeparatorAt(1), ['A', '-', 'B']],
    ['addHeader()', (menu) => menu.addHeader('H').add({ text: 'C' }), ['A', 'B', 'H', 'C']],
    ['add()', (menu) => menu.add(false, null, undefined, builder.newMenuItem('C')), ['A', 'B', '-', 'C']],
    ['removeLast()', (menu) => menu.removeLast(), ['A']],
    ['removeAt()', (menu) => menu.removeAt(0), ['B']],
    ['clear()', (menu) => menu.clear().add({ text: 'C' }), ['C']],
    ['setOptions()', (menu) => menu.setOptions({ theme: 'dark' }), ['A', 'B']],
  ])('%s returns the menu, and shows in it while it is open', async (_, change, expected) => {
    const menu = menuOf('A', 'B');
    await setUp().open(menu);
    expect(change(menu)).toBe(menu);
    expect(texts(menu)).toEqual(expected);
    await settle();
    expect(rows()).toEqual(expected);
  });

  test('newMenuItem() and newMenuItemAt() return the item', () => {
    const menu = builder.newMenu();
    const click = jest.fn();
    const second = menu.newMenuItem('B', click);
    const first = menu.newMenuItemAt(0, 'A');
    const third = menu.newMenuItemAt(2, 'C', click);
    expect(menu.items.map((item) => [first, second, third].indexOf(item))).toEqual([0, 1, 2]);
    expect(texts(menu)).toEqual(['A', 'B', 'C']);
    expect([first.click, second.click, third.click]).toEqual([undefined, click, click]);
  });

  test('a header has that type', () => {
    expect(builder.newMenu().addHeader('Sort').items[0].type).toBe('header');
  });

  test('setOptions() keeps the options that it does not name', async () => {
    await setUp().open(builder.newMenu().setOptions({ emptyText: 'None' }).setOptions({ theme: 'dark' }));
    expect(rows()).toEqual(['(None)']);
  });

  test('items cannot be changed, and menus share nothing', () => {
    const menu = menuOf('A');
    expect(() => (menu.items as unknown[]).pop()).toThrow();
    expect(texts(builder.newMenu().removeLast())).toEqual([]);
    expect(texts(menu)).toEqual(['A']);
  });

  test("add() leaves the app's own item as it is", () => {
    const wrap = { id: 'wrap', type: 'checkbox', checked: false } as const;
    expect(builder.newMenu().add(wrap).setValue('wrap', true).value('wrap')).toBe(true);
    expect(wrap.checked).toBe(false);
  });
});

test.each<[string, unknown[], RegExp]>([
  ['newMenuItem', [1], /takes a string.* got the number 1/],
  ['newMenuItem', ['C', 'run'], /takes a function, but got the string "run"/],
  ['newMenuItemAt', [3], /takes an index from 0 to 2, but got the number 3/],
  ['newMenuItemAt', ['C'], /takes an index .* got the string "C"/],
  ['newMenuItemAt', [0, {}], /takes a string.* got an object/],
  ['addSeparatorAt', [-1], /takes an index from 0 to 2, but got the number -1/],
  ['addHeader', [true], /takes a string.* got the boolean true/],
  ['add', [{ text: 'C' }, 'D'], /takes an item .* got the string "D"/],
  ['add', [items('C')], /takes an item .* got an array/],
  ['add', [{ label: 'C' }], /no field "label". Use "text"/],
  ['removeAt', [2], /takes an index from 0 to 1, but got the number 2/],
  ['removeAt', [0.5], /takes an index .* got the number 0.5/],
  ['removeAt', [], /takes an index .* got undefined/],
  ['setOptions', ['dark'], /takes an object .* got the string "dark"/],
  ['get', [1], /takes a string, but got the number 1/],
  ['click', ['gone'], /takes the id .* got .*"gone"/],
  ['click', [1], /takes the id .* got the number 1/],
  ['value', ['gone'], /takes the id .* got .*"gone"/],
  ['setValue', ['gone', 1], /takes the id .* got .*"gone"/],
  ['setValues', [[]], /takes an object .* got an array/],
])(
  '%s() with %j names itself, what it takes and what it got, and changes nothing',
  (method, args, message) => {
    const menu = menuOf('A', 'B');
    const call = () => menu[method](...args);
    expect(call).toThrow(`${method}()`);
    expect(call).toThrow(message);
    expect(texts(menu)).toEqual(['A', 'B']);
  },
);

describe('by id', () => {
  test('get() looks through builder submenus, and a cycle does not hang it', () => {
    const [menu, submenu] = [builder.newMenu(), builder.newMenu()];
    menu.newMenuItem('Down').setChildren(submenu);
    submenu.newMenuItem('Up').setChildren(menu);
    const wrap = builder.newMenuItem('Wrap').setId('wrap').setCheckbox();
    submenu.newMenuItem('View').setChildren([wrap]);
    expect(menu.get('wrap')).toBe(wrap);
    expect(menu.get('gone')).toBeUndefined();
    expect(menu.click('wrap').values()).toEqual({ wrap: true });
  });

  test('click() runs the action with the subject', () => {
    const click = jest.fn();
    const menu = builder.newMenu();
    const menuItem = menu.newMenuItem('Wrap', click).setId('wrap').setCheckbox();
    menu.click('wrap', 'A');
    expect(click.mock.calls).toEqual([['A', expect.objectContaining({ menuItem, checked: true })]]);
  });

  test.each([
    ['disabled', { enabled: false }],
    ['disabled for this subject', { enabled: (subject) => subject !== 'A' }],
    ['pending', { enabled: deferred<boolean>().promise }],
    ['hidden', { visible: false }],
    ['a parent', { children: items('Child') }],
  ])('click() does not run an item that is %s', (_, fields) => {
    const click = jest.fn();
    const menu = builder.newMenu().add({ id: 'cut', click, ...fields });
    menu.click('cut', 'A');
    expect(click).not.toHaveBeenCalled();
  });
});

describe('building while Angular reads signals', () => {
  function build(text: string) {
    const menu = builder.newMenu().setOptions({ theme: 'dark' });
    menu.newMenuItem(text).setId('wrap').setCheckbox();
    menu.newMenuItem('Name').setRadio('sort');
    menu.newMenuItem('Size').setRadio('sort');
    return menu.addSeparator().removeLast().setValues({ wrap: true, sort: 1 });
  }

  test('is safe in a computed(), which a click does not run again', async () => {
    const text = signal('Wrap');
    const menu = computed(() => build(text()));
    const { open, errors } = setUp();
    await open(menu);
    text.set('Fold');
    await settle();
    expect(rows()).toEqual(['✓ Fold', 'Name', '✓ Size']);
    await pick('Name');
    expect(menu().values()).toEqual({ wrap: true, sort: 0 });
    expect(errors).toEqual([]);
  });

  test('is safe in a template expression', async () => {
    @Component({ imports: [ContextMenuDirective], template: `<p [contextMenu]="build('Wrap')">Row</p>` })
    class Page {
      readonly build = build;
    }
    const { errors } = setUp();
    const { nativeElement } = TestBed.createComponent(Page);
    await settle();
    rightClick(nativeElement.querySelector('p'));
    await settle();
    expect(rows()).toEqual(['✓ Wrap', 'Name', '✓ Size']);
    expect(errors).toEqual([]);
  });

  test("is safe in an open menu's own item function", async () => {
    const { open, errors } = setUp();
    await open([{ text: () => `${build('Wrap').items.length} items` }]);
    expect(rows()).toEqual(['3 items']);
    expect(errors).toEqual([]);
  });
});
