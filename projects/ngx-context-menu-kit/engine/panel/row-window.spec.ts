import { RowWindow } from './row-window';

const span = (first, last) => Array.from({ length: last - first + 1 }, (_, offset) => first + offset);

function showing(first, count, total) {
  const rows = new RowWindow();
  rows.cover(first, count, total);
  return rows;
}

test('200 rows are drawn whole, and 201 are not', () => {
  expect(showing(0, 20, 200).indexes(200, [])).toEqual(span(0, 199));
  expect(showing(0, 20, 201).indexes(201, [])).toEqual([...span(0, 31), 200]);
});

test('a long level draws the rows in view, twelve more each way, and both ends', () => {
  expect(showing(500, 20, 10_000).indexes(10_000, [])).toEqual([0, ...span(488, 531), 9999]);
});

test('pinned rows are drawn once, in order, if they exist', () => {
  const indexes = showing(500, 20, 1000).indexes(1000, [700, 500, 30, -1, 1000]);
  expect(indexes).toEqual([0, 30, ...span(488, 531), 700, 999]);
});

test.each([
  [508, false],
  [509, true],
  [492, false],
  [491, true],
])('scrolling from row 500 to %d moves the window: %s', (first, moves) => {
  expect(showing(500, 20, 1000).cover(first, 20, 1000)).toBe(moves);
});

test('when the list shrinks under the view, its new end is drawn', () => {
  const rows = showing(900, 20, 1000);
  expect(rows.cover(900, 20, 300)).toBe(true);
  expect(rows.indexes(300, [])).toEqual([0, ...span(268, 299)]);
});
