import type { ContextMenuItem } from 'ngx-context-menu-kit/private/front';
import { rowsToReuse } from './reuse-rows';
import type { Row } from './row';

/** Makes new items from `text`, `text/description` or `text#id`. */
const items = (...names: string[]): ContextMenuItem[] =>
  names.map((name) => ({
    text: name.split(/[/#]/)[0],
    description: name.split('/')[1],
    id: name.split('#')[1],
  }));

const NEW = undefined;

/** For each new item, the place of the old one whose row it gets. */
function pairItems(before: ContextMenuItem[], after: ContextMenuItem[]): (number | undefined)[] {
  const rows = before.map((item) => ({ item }) as Row);
  return rowsToReuse(rows, after).map((row) => row && rows.indexOf(row));
}

test.each([
  ['by text', ['Copy', 'Cut'], ['Paste', 'Cut', 'Copy'], [NEW, 1, 0]],
  ['by text, whatever the description', ['Inbox/3 new'], ['Inbox/4 new'], [0]],
  ['by id, whatever the text', ['Mute#m'], ['Mute#x', 'Unmute#m'], [NEW, 0]],
  ['namesakes by description', ['Alex/Sales'], ['Alex/Legal', 'Alex/Sales'], [NEW, 0]],
  ['no namesake for one that has gone', ['Alex/Sales', 'Alex/IT'], ['Alex/Legal', 'Alex/Sales'], [NEW, 0]],
  ['twins in order', ['Alex', 'Alex'], ['Sam', 'Alex', 'Alex'], [NEW, 0, 1]],
  ['no twin once there are more', ['Alex'], ['Alex', 'Alex'], [NEW, NEW]],
  ['no twin once there are fewer', ['Alex', 'Alex'], ['Alex'], [NEW]],
])('it pairs %s', (_, before, after, places) => {
  expect(pairItems(items(...before), items(...after))).toEqual(places);
});

test('an item that stays is itself, also beside a twin or more than once', () => {
  const [first, twin] = items('Alex', 'Alex');
  expect(pairItems([first], [twin, first])).toEqual([NEW, 0]);
  expect(pairItems([first, first], [first, first, first])).toEqual([0, 1, NEW]);
});

test('sections with no text are paired in order', () => {
  const section = (): ContextMenuItem => ({ type: 'section', children: [] });
  expect(pairItems([section()], [section(), section()])).toEqual([0, NEW]);
});
