import { ContextMenuBuilder } from 'ngx-context-menu-kit';
import { of } from 'rxjs';
import { deferred, items, pick, rows, settle, setUp } from '../test-support/menus';

const builder = new ContextMenuBuilder();
const live = () => 'live';

test.each<[string, unknown[], object]>([
  ['setText', ['Copy'], { text: 'Copy' }],
  ['setTextFunction', [live], { text: live }],
  ['setTextPromise', [of('Copy')], { text: expect.objectContaining({ subscribe: expect.any(Function) }) }],
  ['setIcon', ['fa fa-cut'], { icon: 'fa fa-cut' }],
  ['setIcon', [{ url: 'cut.svg' }], { icon: { url: 'cut.svg' } }],
  ['setIcon', [{ class: 'icons', ligature: 'cut' }], { icon: { class: 'icons', ligature: 'cut' } }],
  ['setIconFunction', [live], { icon: live }],
  ['setEnabled', [false], { enabled: false }],
  ['setEnabledFunction', [live], { enabled: live }],
  ['setClick', [live], { click: live }],
  ['setVisible', [false], { visible: false }],
  ['setChildren', [items('Child')], { children: items('Child') }],
  ['setId', ['cut'], { id: 'cut' }],
  ['setShortcut', ['Ctrl+X'], { shortcut: 'Ctrl+X' }],
  ['setKeepOpen', [], { keepOpen: true }],
  ['setKeepOpen', [false], { keepOpen: false }],
  ['setCheckbox', [], { type: 'checkbox' }],
  ['setRadio', ['sort', 'name'], { type: 'radio', group: 'sort', value: 'name' }],
  ['set', [{ title: 'Tip', data: 0 }], { text: 'Cut', title: 'Tip', data: 0 }],
])('%s() with %j sets its field and returns the item', (method, args, fields) => {
  const item = builder.newMenuItem('Cut');
  expect(item[method](...args)).toBe(item);
  for (const [name, value] of Object.entries(fields)) expect(item[name]).toEqual(value);
});

test.each<[string, unknown[], RegExp]>([
  ['setText', [1], /takes a string.* got the number 1/],
  ['setTextFunction', ['Copy'], /takes a function, but got the string "Copy"/],
  ['setTextPromise', [live], /takes a promise .* got a function/],
  ['setIcon', [{ src: 'cut.svg' }], /takes CSS classes.* got an object/],
  ['setIconFunction', ['fa'], /takes a function, but got the string "fa"/],
  ['setEnabled', ['false'], /takes a boolean.* got the string "false"/],
  ['setEnabledFunction', [true], /takes a function, but got the boolean true/],
  ['setClick', [{}], /takes a function, but got an object/],
  ['setVisible', [[]], /takes a boolean.* got an array/],
  ['setChildren', [1], /takes a menu source.* got the number 1/],
  ['setId', [1], /takes a string, but got the number 1/],
  ['setShortcut', [['Ctrl', 'X']], /takes a string.* got an array/],
  ['setKeepOpen', ['yes'], /takes a boolean.* got the string "yes"/],
  ['setCheckbox', ['on'], /takes a boolean.* got the string "on"/],
  ['setCheckbox', [true, ['on']], /takes \[offValue, onValue\].* got an array/],
  ['setRadio', [1], /takes a name .* got the number 1/],
  ['set', [null], /takes an object .* got null/],
  ['set', [{ text: 'Copy', accessKey: 'Co' }], /takes one letter, but got the string "Co"/],
  ['set', [{ label: 'Copy' }], /no field "label"/],
])(
  '%s() with %j names itself, what it takes and what it got, and changes nothing',
  (method, args, message) => {
    const item = builder.newMenuItem('Cut');
    const call = () => item[method](...args);
    expect(call).toThrow(`${method}()`);
    expect(call).toThrow(message);
    expect(item).toEqual(builder.newMenuItem('Cut'));
  },
);

test('set() refuses an attribute that could run script', () => {
  expect(() => builder.newMenuItem().set({ attributes: { onclick: 'run()' } })).toThrow(/"onclick"/);
});

test('text, icon, enabled and click can be written, and that shows in an open menu', async () => {
  const click = jest.fn();
  const item = builder.newMenuItem('Cut').setEnabled(false);
  await setUp().open([item], { subject: 'A' });
  Object.assign(item, { text: 'Copy', icon: 'copy', enabled: true, click });
  await settle();
  expect(document.querySelector('[role=menuitem] .copy')).not.toBeNull();
  await pick('Copy');
  expect(click).toHaveBeenCalledWith('A', expect.anything());
  expect(() => (item.text = 1 as never)).toThrow(/"text" takes a string.* got the number 1/);
});

test('setEnabled() and setVisible() take no argument as true, and undefined as false', async () => {
  await setUp().open([
    builder.newMenuItem('A').setEnabled(false).setEnabled(),
    builder.newMenuItem('B').setEnabled(undefined),
    builder.newMenuItem('C').setVisible(false).setVisible(),
    builder.newMenuItem('D').setVisible(undefined),
  ]);
  expect(rows()).toEqual(['A', '(B)', 'C']);
});

test('text set after a promise wins over its late answer', async () => {
  const late = deferred<string>();
  const item = builder.newMenuItem().setTextPromise(late.promise);
  await setUp().open([item]);
  expect(rows()).toEqual(['(Loading…)']);
  item.setText('New');
  late.resolve('Old');
  await settle();
  expect(rows()).toEqual(['New']);
});
