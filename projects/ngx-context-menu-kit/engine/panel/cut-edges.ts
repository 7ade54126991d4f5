/** Pixels: the height of the arrow that marks a cut edge, as the stylesheet has it. */
export const EDGE = 18;

/** Tells the stylesheet at which edges a list that scrolls has more rows. */
export function markCutEdges(list: HTMLElement, scrolls = list.hasAttribute('data-more')): void {
  if (!scrolls) return list.removeAttribute('data-more');
  const { scrollTop, scrollHeight, clientHeight } = list;
  // Within its padding, no row is cut.
  const above = scrollTop > EDGE / 2 ? 'above' : '';
  const below = scrollHeight - clientHeight - scrollTop > EDGE / 2 ? 'below' : '';
  list.setAttribute('data-more', `${above} ${below}`);
}

/** The pixels that an arrow hides at one edge. It sticks inside the list's padding, and offsets are rounded. */
export function coveredAt(list: HTMLElement, padding: 'paddingTop' | 'paddingBottom'): number {
  return EDGE + Math.ceil(parseFloat(getComputedStyle(list)[padding]) || 0) + 1;
}
