import type { ContextMenuEvent } from 'ngx-context-menu-kit';
import { items, levels, pick, press, rightClick, rows, settle, setUp } from '../../test-support/menus';

const NESTED = [{ text: 'More', children: items('Child') }];

/** `log` fills with every event but `highlighted`. */
function watched() {
  const app = setUp();
  const log: string[] = [];
  app.service.events.subscribe(({ type, subject, reason }) => {
    if (type !== 'highlighted') log.push([type, subject, reason].filter(Boolean).join(' '));
  });
  return { ...app, log };
}

const veto = (type: string) => ({
  onEvent: (event: ContextMenuEvent) => event.type === type && event.preventDefault(),
});

test('a pick runs the action, then sends executed, closing and closed', async () => {
  const { service, open, log } = watched();
  const menuItem = { text: 'Cut', click: () => log.push('action') };
  const menu = await open([{ text: 'More', children: [menuItem] }], { subject: 'A' });
  expect(service.current()).toBe(menu);
  await pick('More');
  expect(log.splice(0)).toEqual(['opening A', 'opened A', 'submenuOpened A']);
  await pick('Cut');
  expect(log).toEqual(['action', 'executed A', 'closing A execute', 'submenuClosed A', 'closed A execute']);
  expect(await menu.closed).toMatchObject({ eventType: 'execute', item: 'A', menuItem });
  expect(service.current()).toBeNull();
});

test('a menu that is replaced closes first, cannot veto that, and its handle goes dead', async () => {
  const { service, open, log } = watched();
  const first = await open(items('Cut'), { subject: 'A', ...veto('closing') });
  service.show.next({ contextMenu: items('Copy'), item: 'B' });
  expect(log.slice(2)).toEqual(['closing A replaced', 'closed A replaced', 'opening B', 'opened B']);
  first.close();
  await settle();
  expect(rows()).toEqual(['Copy']);
});

test('opening and closing can be vetoed', async () => {
  const { service, open } = setUp();
  expect(await open(items('Cut'), veto('opening'))).toBeNull();
  expect(rows()).toEqual([]);
  await open(items('Cut'), veto('closing'));
  press('Escape');
  service.closeAllContextMenus();
  expect(rows()).toEqual(['Cut']);
});

test('close only notifies, and closeAllContextMenus() closes every level', async () => {
  const { service, open } = setUp();
  await open(NESTED);
  await pick('More');
  service.close.next({ eventType: 'cancel' });
  expect(levels()).toHaveLength(2);
  const onClose = jest.fn();
  service.close.subscribe(onClose);
  service.closeAllContextMenus();
  expect(levels()).toHaveLength(0);
  expect(onClose.mock.calls).toEqual([[{ eventType: 'cancel' }]]);
});

test('destroyLeafMenu() closes one level, and may spare the root', async () => {
  const { service, open } = setUp();
  await open(NESTED);
  await pick('More');
  const left = [undefined, { exceptRootMenu: true }, undefined].map((options) => {
    service.destroyLeafMenu(options);
    return levels().length;
  });
  expect(left).toEqual([1, 1, 0]);
});

test('the handle moves the highlight', async () => {
  const menu = await setUp().open([...items('Cut', 'Copy'), { text: 'Paste', id: 'paste' }]);
  const highlighted = [() => menu.highlight('paste'), () => menu.previous(), () => menu.next()].map(
    (move) => {
      move();
      return document.querySelector('li.active')?.textContent.trim();
    },
  );
  expect(highlighted).toEqual(['Paste', 'Copy', 'Paste']);
});

test('attach() makes a trigger until it is undone, which closes its menu', () => {
  const { service, log } = watched();
  const detach = service.attach(document.body, items('Cut'), { subject: 'A' });
  rightClick(document.body);
  detach();
  rightClick(document.body);
  expect(log).toEqual(['opening A', 'opened A', 'closing A destroyed', 'closed A destroyed']);
});

test('a subscriber to show hears a call, a trigger and a submenu, each once', async () => {
  const { service } = setUp();
  const heard: unknown[] = [];
  service.show.subscribe(({ contextMenu, item }) => heard.push([contextMenu, item]));
  service.show.next({ contextMenu: NESTED, item: 'call' });
  service.attach(document.body, NESTED, { subject: 'trigger' });
  rightClick(document.body);
  await pick('More');
  expect(heard).toEqual([
    [NESTED, 'call'],
    [NESTED, 'trigger'],
    [NESTED[0].children, 'trigger'],
  ]);
});

test('show.next({ actions }) names the adapter that reads them', () => {
  const request = { item: 'A', actions: [{ html: () => 'Cut', click: jest.fn() }] };
  expect(() => setUp().service.show.next(request)).toThrow(/fromActions\(actions\)/);
});
