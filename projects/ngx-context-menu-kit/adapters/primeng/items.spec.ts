import type { MenuItem } from 'primeng/api';
import { fromPrimeNg } from 'ngx-context-menu-kit/adapters';

const read = (source: unknown) => (source as () => unknown[])();

afterEach(() => jest.restoreAllMocks());

it('names each dropped field once, and a label that PrimeNG would read as HTML', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  const items: MenuItem[] = [
    { label: 'A', tooltip: 'Tip', badge: '1', fragment: 'top', style: undefined },
    { label: '<i>B</i>', escape: true, items: [{ label: '<b>C</b>', tooltip: 'Tip', iconStyle: {} }] },
  ];
  const source = fromPrimeNg(items);
  read(source);
  read(source);
  expect(warn.mock.calls.flat()).toEqual(
    ['field "tooltip" of "A"', 'field "iconStyle"', 'label "<b>C</b>" as text'].map((part) =>
      expect.stringContaining(part),
    ),
  );
});

it('refuses what is no array, and takes none for an empty menu', () => {
  expect(() => fromPrimeNg({} as never)).toThrow(
    'fromPrimeNg() takes an array of MenuItem, but got an object.',
  );
  expect(() => read(fromPrimeNg(() => 'a' as never))).toThrow('but got the string "a"');
  expect(read(fromPrimeNg(() => undefined))).toEqual([]);
});
