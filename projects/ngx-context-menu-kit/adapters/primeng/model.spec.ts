import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { injectContextMenuActions } from 'ngx-context-menu-kit/actions';
import { fromPrimeNg, injectPrimeNgMenu } from 'ngx-context-menu-kit/adapters';
import { provideContextMenu } from 'ngx-context-menu-kit';
import type { MenuItem } from 'primeng/api';
import { pick, rows, settle, setUp } from '../../test-support/menus';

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
