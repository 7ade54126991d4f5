import { computed, signal } from '@angular/core';
import { ContextMenuBuilder } from 'ngx-context-menu-kit';
import { pick, rows, settle, setUp } from '../test-support/menus';

const builder = new ContextMenuBuilder();

function viewMenu() {
  const click = jest.fn();
  const menu = builder.newMenu();
  menu.newMenuItem('Wrap', click).setId('wrap').setCheckbox();
  menu.newMenuItem('Grid', click).setId('layout').setCheckbox(true, ['list', 'grid']);
  menu.newMenuItem('Name', click).setRadio('sort', 'name');
  menu.newMenuItem('Size', click).setRadio('sort', 'size').setId('by-size');
  menu.newMenuItem('Up', click).setRadio('order');
  menu.newMenuItem('Down', click).setRadio('order', undefined, true);
  menu.newMenuItem('Close', click).setId('close');
  return { menu, click };
}
const AT_FIRST = { wrap: false, layout: 'grid', sort: 'name', order: 1 };

test("values() has checkboxes by id and radio groups by name; a group's first is checked if none is", () => {
  const { menu } = viewMenu();
  expect(menu.values()).toEqual(AT_FIRST);
  expect(menu.value('layout')).toBe('grid');
});

test('what is picked is remembered between openings, and other groups stay', async () => {
  const { menu } = viewMenu();
  const { open } = setUp();
  for (const text of ['Wrap', 'Grid', 'Size', 'Size']) {
    await open(menu);
    await pick(text);
  }
  await open(menu);
  expect(rows()).toEqual(['✓ Wrap', 'Grid', 'Name', '✓ Size', 'Up', '✓ Down', 'Close']);
  expect(menu.values()).toEqual({ wrap: true, layout: 'list', sort: 'size', order: 1 });
});

test('setValue() and setValues() show in an open menu, and run no action', async () => {
  const { menu, click } = viewMenu();
  await setUp().open(menu);
  menu.setValue('wrap', true).setValues({ layout: 'list', sort: 'size', order: 0 });
  await settle();
  expect(rows()).toEqual(['✓ Wrap', 'Grid', 'Name', '✓ Size', '✓ Up', 'Down', 'Close']);
  expect(click).not.toHaveBeenCalled();
});

test('click() on a radio unchecks the rest of its group', () => {
  expect(viewMenu().menu.click('by-size').values()).toEqual({ ...AT_FIRST, sort: 'size' });
});

test.each([
  [{ sort: 'date' }, /setValues\(\).*"sort" takes one of .*name.*size.* got the string "date"/],
  [{ layout: true }, /setValues\(\).*"layout" takes one of .*list.*grid.* got the boolean true/],
  [{ close: true }, /setValues\(\) takes the id of a checkbox.* got .*"close"/],
])('with %j among the values, none is set', (wrong, message) => {
  const { menu } = viewMenu();
  expect(() => menu.setValues({ wrap: true, ...wrong })).toThrow(message);
  expect(menu.values()).toEqual(AT_FIRST);
});

test('a group always has one radio checked, as radios come and go', () => {
  const { menu } = viewMenu();
  menu.newMenuItemAt(0, 'Date').setRadio('sort', 'date', true);
  expect(menu.value('sort')).toBe('date');
  expect(menu.removeAt(0).value('sort')).toBe('name');
});

test('radios with no group are one group per level', async () => {
  const [menu, submenu] = [builder.newMenu(), builder.newMenu()];
  for (const text of ['A', 'B']) menu.newMenuItem(text).setRadio().setKeepOpen();
  for (const text of ['C', 'D']) submenu.newMenuItem(text).setRadio().setKeepOpen();
  menu.newMenuItem('More').setChildren(submenu);
  await setUp().open(menu);
  await pick('B');
  expect(rows()).toEqual(['A', '✓ B', 'More']);
  await pick('More');
  expect(rows()).toEqual(['✓ C', 'D']);
});

test("the app's signals are read and written, in submenus too", () => {
  const [wrap, sort, filter] = [signal(true), signal('size'), signal('*.ts')];
  const submenu = builder.newMenu().add({ id: 'filter', type: 'passive', value: filter });
  submenu.newMenuItem('Wrap').setId('wrap').setCheckbox(wrap);
  submenu.newMenuItem('Name').setId('sort').setRadio(sort, 'name');
  submenu.newMenuItem('Size').setRadio(sort, 'size');
  const menu = builder.newMenu().add({ text: 'View', children: submenu });
  expect(menu.values()).toEqual({ filter: '*.ts', wrap: true, sort: 'size' });
  menu.setValues({ filter: '', wrap: false, sort: 'name' });
  expect([filter(), wrap(), sort()]).toEqual(['', false, 'name']);
});

test('a checkbox that a function controls cannot be set, but what values() gave can be set again', () => {
  const { menu } = viewMenu();
  menu.add({ id: 'star', type: 'checkbox', checked: (file) => file.starred });
  expect(() => menu.setValue('star', true)).toThrow(/setValue\(\) cannot set "star".*function/);
  const saved = menu.values();
  expect(menu.setValue('wrap', true).setValues(saved).value('wrap')).toBe(false);
});

test('a computed() of values() follows the menu', () => {
  const { menu } = viewMenu();
  const sort = computed(() => menu.value('sort'));
  expect(sort()).toBe('name');
  menu.click('by-size');
  expect(sort()).toBe('size');
});

describe('radios in a menu and in its submenu', () => {
  function nested(group?: string) {
    const [menu, submenu] = [builder.newMenu(), builder.newMenu()];
    for (const id of ['a', 'b']) menu.newMenuItem(id).setId(id).setRadio(group);
    for (const id of ['x', 'y']) submenu.newMenuItem(id).setId(id).setRadio(group);
    menu.newMenuItem('More').setChildren(submenu);
    const checked = () => ['a', 'b', 'x', 'y'].filter((id) => (menu.get(id)!.checked as () => boolean)());
    return { menu, checked };
  }

  test.each([undefined, 'size'])(
    'are read and set level by level through an id, in the group %p',
    (group) => {
      const { menu, checked } = nested(group);
      menu.setValue('x', 1);
      expect(checked()).toEqual(['a', 'y']);
      expect([menu.value('a'), menu.value('x')]).toEqual([0, 1]);
      menu.setValue('a', 1);
      expect(checked()).toEqual(['b', 'y']);
      expect(() => menu.setValue('x', 2)).toThrow('takes one of 0, 1, but got the number 2');
    },
  );

  test('with no name, come back from values() as they were', () => {
    const { menu, checked } = nested();
    const saved = menu.click('y').values();
    expect(saved).toEqual({ a: 0, b: 0, x: 1, y: 1 });
    menu.click('b').click('x').setValues(saved);
    expect(checked()).toEqual(['a', 'y']);
  });

  test("with one name, leave the other level's choice alone", () => {
    const { menu, checked } = nested('size');
    menu.click('b').setValue('size', 3);
    expect(checked()).toEqual(['b', 'y']);
  });

  test('are one group when they share a signal', () => {
    const zoom = signal<unknown>(100);
    const more = builder.newMenu().add({ id: 'huge', type: 'radio', group: zoom, value: 400 });
    const menu = builder
      .newMenu()
      .add({ id: 'full', type: 'radio', group: zoom, value: 100 }, { children: more });
    expect(menu.setValue('full', 400).value('huge')).toBe(400);
  });
});

test("a radio's id stands for its named group, and adds no key to values()", () => {
  const { menu } = viewMenu();
  expect(menu.value('by-size')).toBe('name');
  expect(menu.setValue('by-size', 'size').values()).toEqual({ ...AT_FIRST, sort: 'size' });
  expect(menu.value('by-size')).toBe('size');
});

test('checked implies a checkbox and group a radio, and they remember their state too', () => {
  const menu = builder.newMenu().add({ id: 'wrap', checked: true }, { group: 'sort' }, { id: 'size' });
  expect(menu.values()).toEqual({ wrap: true, sort: 0 });
  menu.get('size')!.set({ group: 'sort' });
  expect(menu.click('wrap').click('size').values()).toEqual({ wrap: false, sort: 1 });
});
