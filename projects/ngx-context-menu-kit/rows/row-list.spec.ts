import { signal } from '@angular/core';
import { items, pick, rows, settle, setUp } from '../test-support/menus';

const [cut, copy] = items('Cut', 'Copy');
const hidden = { text: 'Hidden', visible: false };

test.each([
  ['null is a separator', [cut, null, copy], ['Cut', '-', 'Copy']],
  ['other falsy entries are skipped', [cut, false, undefined, 0, '', copy], ['Cut', 'Copy']],
  ['separators that come first or last go', [null, null, cut, null, null], ['Cut']],
  ['separators side by side collapse', [cut, null, { type: 'separator' }, copy], ['Cut', '-', 'Copy']],
  ['so do those round hidden items', [hidden, null, cut, null, hidden, null, copy], ['Cut', '-', 'Copy']],
  ['a separator can be hidden', [cut, { type: 'separator', visible: false }, copy], ['Cut', 'Copy']],
  ['one item may be listed twice', [cut, cut], ['Cut', 'Cut']],
])('%s', async (_, entries, expected) => {
  await setUp().open(entries as never);
  expect(rows()).toEqual(expected);
});

test('separators come and go with the items round them', async () => {
  const visible = signal(false);
  await setUp().open([cut, null, { text: 'Paste', visible }]);
  expect(rows()).toEqual(['Cut']);
  visible.set(true);
  await settle();
  expect(rows()).toEqual(['Cut', '-', 'Paste']);
});

test.each([[null], [[]], [[null, hidden, null]], [() => undefined]])('%j has nothing to show', (source) => {
  const { service } = setUp();
  expect(service.open(source)).toBeNull();
  expect(service.current()).toBeNull();
  expect(rows()).toEqual([]);
});

test('with emptyText, an empty menu opens and says so', async () => {
  await setUp().open([], { emptyText: 'No actions' });
  expect(rows()).toEqual(['(No actions)']);
});

test('an empty submenu says "Empty"', async () => {
  await setUp().open([{ text: 'Recent', children: [] }]);
  await pick('Recent');
  expect(rows()).toEqual(['(Empty)']);
});

test("the app's entries are never changed", async () => {
  const { open, errors } = setUp();
  const click = jest.fn();
  const wrap = Object.freeze({
    type: 'checkbox',
    text: 'Wrap',
    checked: false,
    keepOpen: true,
    click,
  } as const);
  await open(Object.freeze([null, wrap]));
  await pick('Wrap');
  expect(click).toHaveBeenCalledWith(undefined, expect.objectContaining({ checked: true }));
  expect(rows()).toEqual(['Wrap']);
  expect(errors).toEqual([]);
});

describe('limits', () => {
  test('a level takes 20,000 entries and refuses one more at the call', () => {
    const { service } = setUp();
    expect(service.open(Array(20_000).fill(cut))).not.toBeNull();
    expect(() => service.open(Array(20_001).fill(cut))).toThrow(/20,000 .* 20001\. .*submenus/);
  });

  test('a menu that contains itself opens 32 levels and refuses the next', async () => {
    const { service, open, errors } = setUp();
    const loop = [{ text: 'Again', children: () => loop }];
    let depth = 1;
    service.events.subscribe(({ type }) => type === 'submenuOpened' && depth++);
    await open(loop);
    for (let step = 0; step < 32; step++) await pick('Again');
    expect(depth).toBe(32);
    expect(errors).toEqual([expect.stringMatching(/32 levels/)]);
  });

  test.each([
    ['Cut', /takes an item .* got the string "Cut"/],
    [[cut], /takes an item .* got an array/],
    [{ type: 'button' }, /"type" takes .*"command".* got the string "button"/],
  ])('the entry %j is refused at the call', (entry, message) => {
    expect(() => setUp().service.open([entry as never])).toThrow(message);
  });
});
