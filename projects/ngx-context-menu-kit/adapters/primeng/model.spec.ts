import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { injectContextMenuActions } from 'ngx-context-menu-kit/actions';
import { fromPrimeNg, injectPrimeNgMenu } from 'ngx-context-menu-kit/adapters';
import { provideContextMenu } from 'ngx-context-menu-kit';
import type { MenuItem } from 'primeng/api';
import { deferred, pick, rows, settle, setUp } from '../../test-support/menus';

afterEach(() => jest.restoreAllMocks());

it('names each dropped field once, and a label that PrimeNG would read as HTML', async () => {
  const { open } = setUp();
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  const source = fromPrimeNg([
    { label: 'A', tooltip: 'Tip', badge: '1', fragment: 'top', style: undefined },
    { label: '<i>B</i>', escape: true, items: [{ label: '<b>C</b>', tooltip: 'Tip', iconStyle: {} }] },
  ]);
  await open(source);
  await open(source);
  await pick('<i>B</i>');
  expect(warn.mock.calls.flat()).toEqual(
    ['field "tooltip" of "A"', 'field "iconStyle"', 'label "<b>C</b>" as text'].map((part) =>
      expect.stringContaining(part),
    ),
  );
});

it('refuses what is no array, and takes none for an empty menu', () => {
  const { service } = setUp();
  expect(() => fromPrimeNg({} as never)).toThrow(
    'fromPrimeNg() takes an array of MenuItem, but got an object.',
  );
  expect(() => service.open(fromPrimeNg(() => 'a' as never))).toThrow('but got the string "a"');
  expect(service.open(fromPrimeNg(() => undefined))).toBeNull();
});

it('runs the right namesake after another has been taken out', async () => {
  const { open } = setUp();
  const ran: number[] = [];
  const items = signal([1, 2].map((number) => ({ label: 'Ann', command: () => ran.push(number) })));
  await open(fromPrimeNg(items));
  items.update(([, second]) => [second]);
  await settle();
  await pick('Ann');
  expect(ran).toEqual([2]);
});

it("gives a command the app's newest object", async () => {
  const { open } = setUp();
  const command = jest.fn();
  const items = signal<MenuItem[]>([{ label: 'Open', command }]);
  await open(fromPrimeNg(items));
  items.set([{ label: 'Open', command }]);
  await settle();
  await pick('Open');
  expect(command.mock.calls[0][0].item).toBe(items()[0]);
});

it.each([
  ['a signal', (items) => items],
  ['a function that copies one', (items) => () => items().map((item) => ({ ...item }))],
])('a toolbar and an open menu follow %s', async (_, modelOf) => {
  const { open } = setUp();
  const command = jest.fn();
  const items = signal<MenuItem[]>([{ label: 'Open' }, { label: 'Delete', command }]);
  const source = fromPrimeNg(modelOf(items));
  const actions = TestBed.runInInjectionContext(() => injectContextMenuActions(source));
  const toolbar = () => actions().map(({ text, enabled }) => (enabled() ? text() : `(${text()})`));
  await open(source);
  const [, remove] = actions();

  const expectBoth = async (model: MenuItem[], shown: string[]) => {
    items.set(model);
    await settle();
    expect([toolbar(), rows()]).toEqual([shown, shown]);
    await remove.run();
  };
  await expectBoth([{ label: 'Open' }, { label: 'Delete', command, disabled: true }], ['Open', '(Delete)']);
  await expectBoth([{ label: 'Open' }], ['Open']);
  expect(command).not.toHaveBeenCalled();
});

it("opens a parent's submenu while its command is still fetching the children", async () => {
  const { open } = setUp();
  const fetched = deferred<void>();
  const mail = jest.fn();
  const children = signal<MenuItem[]>([{ label: 'Mail', command: mail }]);
  const command = () => fetched.promise.then(() => children.set([{ label: 'Mail' }, { label: 'Chat' }]));
  const source = fromPrimeNg(() => [{ label: 'Share', command, items: children() }]);
  await open(source);
  await pick('Share');
  expect(rows()).toEqual(['Mail']);
  await pick('Mail');
  expect(mail).toHaveBeenCalledTimes(1);

  await open(source);
  await pick('Share');
  fetched.resolve();
  await settle();
  expect(rows()).toEqual(['Mail', 'Chat']);
});

it("a toolbar follows the model's signal in a submenu too", async () => {
  setUp();
  const command = jest.fn();
  const items = signal<MenuItem[]>([{ label: 'More', items: [{ label: 'Delete', command }] }]);
  const [more] = TestBed.runInInjectionContext(() => injectContextMenuActions(fromPrimeNg(items)))();
  const children = TestBed.runInInjectionContext(() => injectContextMenuActions(more));
  const [remove] = children();
  items.set([{ label: 'More', items: [{ label: 'Print' }] }]);
  await remove.run();
  await settle();
  expect(children().map(({ text }) => text())).toEqual(['Print']);
  expect(command).not.toHaveBeenCalled();
});

it("a model's function may write a signal, in a menu and in a toolbar, and an idle app does not call it", async () => {
  const { open, errors } = setUp();
  const reads = signal(0);
  const read = jest.fn(() => {
    reads.update((count) => count + 1);
    return [{ label: 'Open' }];
  });
  const actions = TestBed.runInInjectionContext(() => injectContextMenuActions(fromPrimeNg(read)));
  await open(fromPrimeNg(read));
  expect([actions().map(({ text }) => text()), rows(), errors]).toEqual([['Open'], ['Open'], []]);
  await settle();
  read.mockClear();
  await settle();
  expect(read).not.toHaveBeenCalled();
});

describe('injectPrimeNgMenu', () => {
  const menuOf = (source, options?) =>
    TestBed.runInInjectionContext(() => injectPrimeNgMenu(source, options));

  it("says that a model is empty in the app's words, until its items come", async () => {
    setUp(provideContextMenu({ texts: { empty: 'Leer' } }));
    const items = signal<MenuItem[]>([]);
    menuOf(fromPrimeNg(items)).show({ pageX: 5, pageY: 5 });
    await settle();
    expect(rows()).toEqual(['(Leer)']);
    items.set([{ label: 'Open' }]);
    await settle();
    expect(rows()).toEqual(['Open']);
  });

  it('toggles from code, and tells PrimeNG of each closing', async () => {
    setUp();
    const menu = menuOf(fromPrimeNg([{ label: 'Open' }]));
    menu.hideCallback = jest.fn();
    for (const shown of [['Open'], [], ['Open'], []]) {
      menu.toggle({ pageX: 5, pageY: 5 });
      await settle();
      expect(rows()).toEqual(shown);
    }
    expect(menu.hideCallback).toHaveBeenCalledTimes(2);
  });

  it('refuses to show with no event', () => {
    setUp();
    expect(() => menuOf([]).show(undefined as never)).toThrow(
      'show() takes an event, or { pageX, pageY }, but got undefined.',
    );
  });
});
