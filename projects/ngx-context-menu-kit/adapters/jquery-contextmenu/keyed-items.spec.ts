import { fromKeyedItems } from 'ngx-context-menu-kit/adapters';
import type { KeyedItem } from './types';
import { read } from '../test-support/read-source';

describe('fromKeyedItems', () => {
  it('uses the keys as ids, through submenus, and leaves the map as it was', () => {
    const callback = jest.fn();
    const items = Object.freeze({
      more: Object.freeze({ name: 'More', items: { cut: Object.freeze({ name: 'Cut' }) } }),
    });
    fromKeyedItems(items, { callback }).click('cut', 'file');
    expect(callback).toHaveBeenCalledWith('cut', expect.objectContaining({ subject: 'file' }), undefined);
  });

  it('takes any string, and both spellings of the type, for a separator', () => {
    const menu = fromKeyedItems({
      a: '',
      b: 'text',
      c: { type: 'cm_separator' },
      d: { type: 'cm_seperator' },
    });
    expect(menu.items.map(({ type }) => type)).toEqual(Array(4).fill('separator'));
  });

  it.each<[KeyedItem['icon'], unknown]>([
    ['edit', 'context-menu-icon context-menu-icon-edit'],
    ['fa-trash', 'fa fa-trash'],
    ['fas fa-trash', 'fas fa-trash'],
    [(_trigger, _element, key) => `icon-${key}`, 'icon-item'],
    [() => Object.assign(document.createElement('i'), { className: 'bi bi-x' }), 'bi bi-x'],
    [() => undefined, undefined],
  ])('reads the icon %p', (icon, classes) => {
    expect(read(fromKeyedItems({ item: { name: 'Item', icon } }).items[0].icon)).toBe(classes);
  });

  it('gives each access key once in the whole menu, by the first letters of its words', () => {
    const menu = fromKeyedItems({
      a: { name: 'A', accesskey: 'Hello world', items: { b: { name: 'B', accesskey: 'hello world' } } },
      c: { name: 'C', accesskey: 'h w' },
    });
    expect(['a', 'b', 'c'].map((key) => menu.get(key)?.accessKey)).toEqual(['h', 'w', undefined]);
  });

  it('checks no radio unless one is selected, and then the last', () => {
    const radio = (value: string, selected = false) => ({
      name: value,
      type: 'radio',
      radio: 'size',
      value,
      selected,
    });
    expect(fromKeyedItems({ s: radio('s'), l: radio('l') }).value('size')).toBeUndefined();
    expect(fromKeyedItems({ s: radio('s', true), l: radio('l', true) }).value('size')).toBe('l');
    const split = fromKeyedItems({ s: radio('s', true), more: { name: 'More', items: { l: radio('l') } } });
    expect(split.click('l').value('size')).toBe('l');
  });

  it('reads the inputs of a promised submenu once it has come', async () => {
    const menu = fromKeyedItems({
      more: { name: 'More', items: Promise.resolve({ note: { type: 'text', value: 'Hi' } }) },
    });
    expect(menu.values()).toEqual({});
    await menu.get('more')?.children;
    expect(menu.values()).toEqual({ note: 'Hi' });
  });

  it('shows the items that a promise is rejected with', async () => {
    const menu = fromKeyedItems({
      more: { name: 'More', items: Promise.reject({ retry: { name: 'Retry' } }) },
    });
    await menu.get('more')?.children;
    expect(menu.get('retry')?.text).toBe('Retry');
  });

  it('ends on a map that contains itself', () => {
    const items: Record<string, KeyedItem> = { on: { name: 'On', type: 'checkbox' } };
    items['again'] = { name: 'Again', items };
    expect(fromKeyedItems(items).values()).toEqual({ on: false });
  });

  it.each([
    [null, 'fromKeyedItems() takes an object of items by key, but got null'],
    [Promise.resolve({}), 'takes an object of items by key'],
    [{ cut: 5 }, '"cut" takes an item or a separator string, but got 5'],
    [{ cut: { type: 'slider' } }, /"type" of "cut" takes text, .* but got the string "slider"/],
    [{ cut: { callback: 'cut()' } }, '"callback" of "cut" takes a function'],
    [{ cut: { dataAttr: { 'a b': 1 } } }, 'cannot set "data-a b"'],
    [{ cut: { text: 'Cut' } }, '"cut" has nothing to show. Give it "name" or "label"'],
    [{ cut: { name: '' } }, '"cut" has nothing to show'],
    [{ cut: { label: [] } }, '"cut" has nothing to show'],
    [{ bold: { type: 'checkbox' } }, '"bold" has nothing to show'],
    [{ more: { items: { cut: { name: 'Cut' } } } }, '"more" has nothing to show'],
    [{ note: { type: 'html', name: 'Note' } }, '"note" has nothing to show. Give it "html"'],
    [{ cut: { type: 'toString' } }, 'but got the string "toString"'],
  ])('refuses %j at the call', (items, message) => {
    expect(() => fromKeyedItems(items as never)).toThrow(message);
  });

  it('takes an icon alone, or a zero, for something to show', () => {
    const { items } = fromKeyedItems({ cut: { icon: 'cut' }, none: { name: 0 as never } });
    expect(items.map(({ text }) => text)).toEqual(['', '0']);
  });

  it('refuses a custom type that is no function', () => {
    expect(() => fromKeyedItems({}, { types: { stars: 'five' as never } })).toThrow(
      '"types.stars" takes a function',
    );
  });
});

describe('the items of contextMenuCommon', () => {
  const radio = (label: string, fields: KeyedItem = {}): KeyedItem => ({ label, type: 'radio', ...fields });

  it('gives a checkbox the values of its pair, or false and its one value', () => {
    const menu = fromKeyedItems({
      weight: { label: 'Bold', type: 'checkbox', value: ['normal', 'bold'] },
      slant: { label: 'Italic', type: 'checkbox', value: 'italic', checked: true },
      wrap: { name: 'Wrap', type: 'checkbox', selected: true },
    });
    expect(menu.values()).toEqual({ weight: 'normal', slant: 'italic', wrap: true });
    menu.click('weight').click('slant');
    expect(menu.values()).toEqual({ weight: 'bold', slant: false, wrap: true });
  });

  it('starts a group at its last checked radio, else at its first', () => {
    const menu = fromKeyedItems({
      s: radio('S', { radiogroup: 'size', checked: true }),
      l: radio('L', { radiogroup: 'size', checked: true }),
      cm: radio('cm', { radio: 'unit', value: 'cm' }),
      in: radio('in', { radio: 'unit', value: 'in' }),
    });
    expect(menu.values()).toEqual({ size: 1, unit: 'cm' });
  });

  it("groups unnamed radios by level and named ones across levels, and keeps each item's checked current", () => {
    const [a, b, c, d] = ['A', 'B', 'C', 'D'].map((label) => radio(label));
    const [x, y] = ['X', 'Y'].map((label) => radio(label, { radiogroup: 'axis' }));
    const menu = fromKeyedItems({ a, b, x, more: { label: 'More', items: { c, d, y } } });
    const checked = () => [a, b, c, d, x, y].filter((item) => item.checked).map((item) => item.label);
    expect(checked()).toEqual(['A', 'C', 'X']);
    menu.click('d').click('y');
    expect(checked()).toEqual(['A', 'D', 'Y']);
    menu.setValue('axis', 0);
    b.checked = true;
    expect(checked()).toEqual(['B', 'D', 'X']);
  });

  it('keeps the state when the same items are read again, and takes frozen ones', () => {
    const items: Record<string, KeyedItem> = { on: { label: 'On', type: 'checkbox' } };
    fromKeyedItems(items).click('on');
    expect(fromKeyedItems(items).value('on')).toBe(true);
    const frozen = Object.freeze({ label: 'On', type: 'checkbox' });
    expect(fromKeyedItems({ frozen }).click('frozen').value('frozen')).toBe(true);
  });

  it("leaves a jQuery contextMenu item's own label field alone", () => {
    const menu = fromKeyedItems({ s: { name: 'Small', label: 'size-s', type: 'radio', radio: 'size' } });
    expect([menu.items[0].text, menu.value('size')]).toEqual(['Small', undefined]);
  });
});
