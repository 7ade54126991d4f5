import { isHeadingFor } from './aim';

describe.each([
  ['right', { left: 600, right: 800, top: 100, bottom: 300 }, 1],
  ['left', { left: 200, right: 400, top: 100, bottom: 300 }, -1],
])('from 100 px beside the first row of a submenu on the %s', (_, submenu, direction) => {
  const move = (towards, down) =>
    isHeadingFor(submenu, { x: 500, y: 110 }, { x: 500 + direction * towards, y: 110 + down });

  test.each([
    ['straight across', 10, 0],
    ['diagonally', 10, 10],
    ['for its foot', 10, 19],
    ['for its head', 10, -1],
    ['for its foot by single pixels, which round the slope up', 1, 2],
  ])('a move %s heads for it', (_, towards, down) => expect(move(towards, down)).toBe(true));

  test.each([
    ['straight down', 0, 10],
    ['below its foot', 10, 21],
    ['above its head', 10, -3],
    ['away', -10, 0],
    ['away along a line through it', -10, -10],
    ['of no length', 0, 0],
  ])('a move %s does not', (_, towards, down) => expect(move(towards, down)).toBe(false));
});
