import fc from 'fast-check';
import { place, type PlacementRequest } from './placement';

const BUTTON = { x: 400, y: 300, width: 60, height: 20 };
const point = (x, y) => ({ x, y, width: 0, height: 0 });

/** A 200 by 100 menu in a 1000 by 700 viewport with the default margin. */
const placed = (request: Partial<PlacementRequest>) =>
  place({
    anchor: BUTTON,
    size: { width: 200, height: 100 },
    bounds: { x: 8, y: 8, width: 984, height: 684 },
    placement: 'bottom-start',
    offset: 0,
    fit: 'flip',
    isRtl: false,
    ...request,
  });

const PLACEMENTS = [
  // The placement, x from left to right, x from right to left, and y.
  ['bottom-start', 400, 260, 320],
  ['bottom', 330, 330, 320],
  ['bottom-end', 260, 400, 320],
  ['top-start', 400, 260, 200],
  ['top', 330, 330, 200],
  ['top-end', 260, 400, 200],
  ['right-start', 460, 200, 300],
  ['right', 460, 200, 260],
  ['right-end', 460, 200, 220],
  ['left-start', 200, 460, 300],
  ['left', 200, 460, 260],
  ['left-end', 200, 460, 220],
] as const;

describe('with room all round', () => {
  test.each(PLACEMENTS)('%s is at x %d, or %d right to left, and y %d', (placement, x, rtlX, y) => {
    expect(placed({ placement })).toMatchObject({ x, y, coversAnchor: false });
    expect(placed({ placement, isRtl: true })).toMatchObject({ x: rtlX, y, coversAnchor: false });
  });

  test.each([
    ['bottom-start', 400, 326],
    ['top-start', 400, 194],
    ['right-start', 466, 300],
    ['left-start', 194, 300],
  ] as const)('an offset moves %s away from the anchor', (placement, x, y) => {
    expect(placed({ placement, offset: 6 })).toMatchObject({ x, y });
  });

  test('the side is the one seen on the screen', () => {
    expect(placed({ placement: 'right-start', isRtl: true }).side).toBe('left');
    expect(placed({ placement: 'top-start', isRtl: true }).side).toBe('top');
  });
});

describe('at an edge', () => {
  test('a menu that just fits stays, and one pixel on it flips', () => {
    expect(placed({ anchor: point(792, 592) })).toMatchObject({ x: 792, y: 592, side: 'bottom' });
    expect(placed({ anchor: point(793, 593) })).toMatchObject({ x: 593, y: 493, side: 'top' });
  });

  test.each([
    ['flip', 750, 550],
    ['shift', 792, 592],
    ['none', 950, 650],
    [{ x: 'shift' }, 792, 550],
    [{ x: 'none', y: 'shift' }, 950, 592],
  ] as const)('fit %j puts it at %d, %d', (fit, x, y) => {
    expect(placed({ anchor: point(950, 650), fit })).toMatchObject({ x, y });
  });

  test('a flipped menu keeps its offset', () => {
    expect(placed({ anchor: point(100, 650), offset: 6 })).toMatchObject({ x: 100, y: 544 });
  });

  test('right to left, it flips at the left edge', () => {
    expect(placed({ anchor: point(50, 50), isRtl: true })).toMatchObject({ x: 50, y: 50 });
  });

  test('with room on neither side, it takes the larger and shifts over the anchor', () => {
    const size = { width: 200, height: 500 };
    expect(placed({ anchor: point(9, 300), size })).toMatchObject({ y: 192, coversAnchor: true });
    expect(placed({ anchor: point(9, 400), size })).toMatchObject({ y: 8, coversAnchor: true });
  });

  test('a menu larger than the viewport shows its start', () => {
    expect(placed({ size: { width: 2000, height: 2000 } })).toMatchObject({ x: 8, y: 8 });
  });
});

describe('for any anchor, size, viewport, placement and direction', () => {
  const between = (min, max) => fc.integer({ min, max });
  const box = (position, length) => fc.record({ x: position, y: position, width: length, height: length });
  const fit = fc.constantFrom('flip', 'shift');
  const requests = box(between(0, 500), between(1, 2000)).chain((bounds) =>
    fc.record({
      bounds: fc.constant(bounds),
      anchor: box(between(-500, 3000), between(0, 500)),
      // A level's maximum size is that of the bounds.
      size: fc.record({ width: between(1, bounds.width), height: between(1, bounds.height) }),
      placement: fc.constantFrom(...PLACEMENTS.map(([placement]) => placement)),
      offset: between(-20, 50),
      fit: fc.oneof(fit, fc.record({ x: fit, y: fit })),
      isRtl: fc.boolean(),
    }),
  );
  const always = (check: (request: PlacementRequest) => void) =>
    fc.assert(fc.property(requests, check), { seed: 1, numRuns: 1000 });

  test('the menu is inside the viewport', () =>
    always((request) => {
      const { bounds, size } = request;
      const { x, y } = place(request);
      expect(x).toBeGreaterThanOrEqual(bounds.x);
      expect(y).toBeGreaterThanOrEqual(bounds.y);
      expect(x + size.width).toBeLessThanOrEqual(bounds.x + bounds.width);
      expect(y + size.height).toBeLessThanOrEqual(bounds.y + bounds.height);
    }));

  test('the other direction is the mirror image', () =>
    always((request) => {
      const { anchor, bounds, size, isRtl } = request;
      const reflect = (x, width) => 2 * bounds.x + bounds.width - x - width;
      const { x, y } = place(request);
      const image = place({
        ...request,
        anchor: { ...anchor, x: reflect(anchor.x, anchor.width) },
        isRtl: !isRtl,
      });
      expect([image.x, image.y]).toEqual([reflect(x, size.width), y]);
    }));
});
