import { ContextMenuBuilder, provideContextMenu } from 'ngx-context-menu-kit';
import { items, setUp } from '../../test-support/menus';

const call = () => undefined;

test.each<[string, unknown[], unknown[]]>([
  // The option, values that it takes, and values that it refuses.
  ['openOn', ['click', 'my-event', ['hover', 'focus']], [true, [1]]],
  ['selector', ['tr > td'], ['tr >> [', 1]],
  ['subjectFor', [call], ['id']],
  ['hoverDelay', [0, 200], [-1, NaN, '200']],
  ['longPressDelay', [0, false], [true, -1]],
  ['nativeKey', ['alt', 'shift', 'ctrl', 'meta', false], ['Alt', true]],
  ['fallback', ['outer', 'native', 'nothing'], ['none']],
  ['inherit', [true, false], ['true']],
  ['propagate', [true, false], [1]],
  [
    'anchor',
    ['pointer', 'trigger', document.body, { x: 0, y: 0 }, call],
    ['body', { x: 1 }, { x: NaN, y: 0 }],
  ],
  ['placement', ['top', 'left-end', 'bottom-start'], ['bottom-left', 'start']],
  ['offset', [-4, 0, 4], ['4px', Infinity]],
  ['arrow', [true, false], ['top']],
  ['fit', ['flip', 'shift', 'none', { x: 'shift' }], ['push', { x: 'push' }, { z: 'flip' }]],
  ['margin', [0, 8], [-1]],
  ['container', [document.body], ['body']],
  ['closeOn', [[], ['leave', 'wheel']], ['outside']],
  ['leaveDelay', [0], [-1]],
  ['backdrop', [true, 'tinted'], [1]],
  ['submenuOpenDelay', [0], [Infinity]],
  ['submenuCloseDelay', [0], ['300']],
  ['theme', ['auto', 'light', 'dark', 'none'], ['blue']],
  ['animation', ['zoom', 'my-own'], [false]],
  ['menuClass', ['a b'], [['a']]],
  ['ariaLabel', ['Files'], [1]],
  ['emptyText', [''], [1]],
  ['onEvent', [call], ['log']],
])('%s', (name, right, wrong) => {
  for (const value of [...right, undefined])
    expect(() => provideContextMenu({ [name]: value })).not.toThrow();
  for (const value of wrong) {
    expect(() => provideContextMenu({ [name]: value })).toThrow(new RegExp(`"${name}" takes .+, but got .+`));
  }
});

test('each call that takes options names itself, what it takes and what it got', () => {
  const { service } = setUp();
  const wrong = { theme: 'blue' } as never;
  for (const [name, run] of Object.entries({
    provideContextMenu: () => provideContextMenu(wrong),
    open: () => service.open(items('Cut'), wrong),
    attach: () => service.attach(document.body, items('Cut'), wrong),
    setOptions: () => new ContextMenuBuilder().newMenu().setOptions(wrong),
  })) {
    expect(run).toThrow(new RegExp(`${name}\\(\\).*"theme" takes .*"dark".* got the string "blue"`));
  }
});

test.each(['placment', 'constructor'])('the unknown option "%s" is refused, with the known ones', (name) => {
  expect(() => provideContextMenu({ [name]: 'top' })).toThrow(new RegExp(`no option "${name}".*placement`));
});

test("a menu's own options cannot set one of the trigger's", () => {
  const menu = new ContextMenuBuilder().newMenu();
  expect(() => menu.setOptions({ openOn: 'click' })).toThrow(/"openOn".*trigger.*contextMenuOptions/);
});
