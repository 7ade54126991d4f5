/** Our own drawings for the icon names of jQuery contextMenu: pen strokes on a square of 16 units. */

type Point = readonly [x: number, y: number];
type Stroke = readonly Point[];

const SIZE = 16;
const PEN_RADIUS = 0.7;

const DRAWINGS: Record<string, () => Stroke[]> = {
  add: () => [line('8,2.5 8,13.5'), line('2.5,8 13.5,8')],
  copy: () => [line('5.5,5.5 14,5.5 14,14 5.5,14 5.5,5.5'), line('3,10.5 2,10.5 2,2 10.5,2 10.5,3')],
  cut: () => [arc([4, 12], 2.2), arc([12, 12], 2.2), line('5.4,10.2 12,1.8'), line('10.6,10.2 4,1.8')],
  delete: () => [
    line('2.2,4.2 13.8,4.2'),
    line('6,4.2 6,1.7 10,1.7 10,4.2'),
    line('3.6,4.2 4.3,14.3 11.7,14.3 12.4,4.2'),
    line('6.7,7 6.7,11.5'),
    line('9.3,7 9.3,11.5'),
  ],
  edit: () => [line('2,14 2.8,10.2 11,2 14,5 5.8,13.2 2,14'), line('9,4 12,7')],
  loading: () => [arc([8, 8], 5.8, 0, 270)],
  paste: () => [
    line('5.5,3 2.8,3 2.8,14.3 13.2,14.3 13.2,3 10.5,3'),
    line('5.5,1.7 10.5,1.7 10.5,4.5 5.5,4.5 5.5,1.7'),
    line('5.7,8 10.3,8'),
    line('5.7,11 8.8,11'),
  ],
  quit: () => [arc([8, 8.6], 5.6, -50, 230), line('8,1.7 8,8')],
};

/**
 * The icon with this name as a CSS `polygon()`, if there is one. A clipped box takes the text's colour and any size,
 * and unlike a mask or a font it is no resource that a CSP would have to allow.
 */
export function iconShape(name: string): string | undefined {
  if (!Object.hasOwn(DRAWINGS, name)) return undefined;
  const marks = DRAWINGS[name]().flatMap((stroke) => stroke.slice(1).map((to, at) => mark(stroke[at], to)));
  // A polygon is one outline, so it visits each mark from the top edge and goes back the same way.
  const outline = marks.flatMap((points): Stroke => {
    const top: Point = [points[0][0], 0];
    return [top, ...points, points[0], top];
  });
  return `polygon(${outline.map((point) => point.map(percent).join(' ')).join()})`;
}

function percent(units: number): string {
  return `${((100 * units) / SIZE).toFixed(1)}%`;
}

function line(points: string): Stroke {
  return points.split(' ').map((point) => point.split(',').map(Number) as [number, number]);
}

/** Angles are in degrees, clockwise from the right. */
function arc([x, y]: Point, radius: number, from = 0, to = 360, steps = 18): Stroke {
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = ((from + ((to - from) * step) / steps) * Math.PI) / 180;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

/** The outline of what a round pen leaves between two points. All run clockwise, so overlaps stay filled. */
function mark(from: Point, to: Point): Stroke {
  const heading = (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
  return [
    ...arc(to, PEN_RADIUS, heading - 90, heading + 90, 4),
    ...arc(from, PEN_RADIUS, heading + 90, heading + 270, 4),
  ];
}
