import { signal } from '@angular/core';
import { item, pick, rows, settle, setUp } from '../../test-support/menus';

const RECORDS = [0, 1, 2, 3, 4, 5];

function openOn(fields: object) {
  return setUp().open([{ text: 'Go', appliesTo: 'many', ...fields }], { subject: 0, selection: RECORDS });
}

test('among plain answers, each record that answers later is asked once, and any no refuses', async () => {
  const locked = signal<number | undefined>(undefined);
  const requests: number[] = [];
  const load = async (record: number) => requests.push(record) > 0;
  await openOn({
    enabled: (record: number) => ([2, 3].includes(record) ? load(record) : record !== locked()),
  });
  expect([rows(), requests]).toEqual([['Go'], [2, 3]]);
  for (const record of [0, 1, 5]) {
    locked.set(record);
    await settle();
    expect(rows()).toEqual(['(Go)']);
    locked.set(undefined);
    await settle();
    expect(rows()).toEqual(['Go']);
  }
});

test('a plain field of a record before one that answers later is asked again for a pick', async () => {
  const state = { locked: -1 };
  const click = jest.fn();
  await openOn({
    click,
    enabled: (record: number) => (record === 3 ? Promise.resolve(true) : record !== state.locked),
  });
  state.locked = 1;
  await pick('Go');
  expect([click.mock.calls, rows()]).toEqual([[], ['(Go)']]);
});

test.each([
  ['true', () => 1],
  ['false', () => undefined],
  ['mixed', (record: number) => record > 3],
  ['mixed', (record: number) => (record === 4 ? Promise.resolve(true) : false)],
  ['true', (record: number) => (record === 4 ? signal(true) : record + 1)],
])('a state over several records is %s', async (state, checked) => {
  await openOn({ checked });
  expect(item('Go').getAttribute('aria-checked')).toBe(state);
});
