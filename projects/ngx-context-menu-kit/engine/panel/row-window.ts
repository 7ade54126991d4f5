/** A level with more rows than this draws only those in view. */
export const MAX_DRAWN_AT_ONCE = 200;

/** Rows drawn beyond each end of the view, so that most scrolling and arrow keys draw nothing. */
export const SPARE = 12;

/** The run of rows that a long level draws. */
export class RowWindow {
  #start = 0;
  #end = 0;

  /** Moves the window if rows `first` to `first + count` are near its edge or outside it. Tells whether it moved. */
  cover(first: number, count: number, total: number): boolean {
    const reach = (spare: number): [number, number] => [
      Math.max(0, Math.min(first, total - count) - spare),
      Math.min(total, first + count + spare),
    ];
    const [from, to] = reach(SPARE / 3);
    if (from >= this.#start && to <= this.#end) return false;
    [this.#start, this.#end] = reach(SPARE);
    return true;
  }

  /** The indexes to draw, in order: the window, both ends (which give the list its height), and the pinned rows. */
  indexes(total: number, pinned: number[]): number[] {
    if (total <= MAX_DRAWN_AT_ONCE) return range(0, total);
    const wanted = new Set([0, total - 1, ...pinned, ...range(this.#start, this.#end)]);
    return [...wanted].filter((index) => index >= 0 && index < total).sort((first, second) => first - second);
  }
}

function range(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, offset) => start + offset);
}
