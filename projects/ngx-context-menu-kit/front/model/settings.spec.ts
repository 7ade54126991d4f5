import { ContextMenuBuilder, type ContextMenuOptions, provideContextMenu } from 'ngx-context-menu-kit';
import { deferred, items, levels, pick, rows, setUp } from '../../test-support/menus';

const menuWith = (options: ContextMenuOptions) =>
  new ContextMenuBuilder()
    .newMenu()
    .add(...items('Cut'))
    .setOptions(options);

test.each([
  [undefined, undefined, undefined, 'Context menu'],
  ['App', undefined, undefined, 'App'],
  ['App', 'Menu', undefined, 'Menu'],
  ['App', 'Menu', 'Call', 'Call'],
  ['App', undefined, 'Call', 'Call'],
])("the app's %s, the menu's %s and the call's %s give %s", async (app, menu, call, expected) => {
  const { open } = setUp(provideContextMenu({ ariaLabel: app }));
  await open(menuWith({ ariaLabel: menu }), { ariaLabel: call });
  expect(levels()[0].getAttribute('aria-label')).toBe(expected);
});

test('menuClass and onEvent add up', async () => {
  const heard: string[] = [];
  const from = (name): ContextMenuOptions => ({
    menuClass: name,
    onEvent: ({ type }) => type === 'opened' && heard.push(name),
  });
  await setUp(provideContextMenu(from('app'))).open(menuWith(from('menu')), from('call'));
  expect(heard).toEqual(['app', 'menu', 'call']);
  expect(levels()[0].parentElement!.matches('.app.menu.call')).toBe(true);
});

test('the options of a menu that arrives later apply from then on', async () => {
  await setUp().open(Promise.resolve(menuWith({ ariaLabel: 'Late' })));
  expect(levels()[0].getAttribute('aria-label')).toBe('Late');
});

test("a submenu inherits its parent's options, and may override them", async () => {
  const children = deferred<never>().promise;
  const source = [
    { text: 'Inherits', children },
    { text: 'Overrides', children, childOptions: { texts: { loading: 'Child' } } },
  ];
  await setUp().open(source, { texts: { loading: 'Root' } });
  await pick('Inherits');
  expect(rows()).toEqual(['(Root)']);
  await pick('Overrides');
  expect(rows()).toEqual(['(Child)']);
});
