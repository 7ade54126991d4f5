import type { Row } from 'ngx-context-menu-kit/private/rows';
import type { Outline } from './outline';
import type { DrawnRow } from './panel-state';

const GAP = '--context-menu-gap';

/**
 * The layout of an item. Text alone is a `plain` flex row. The app's content has no wrapper, and a flex row would tear
 * `Delete <b>this</b> now` apart, so it flows as in any block, and the columns are `hanging` in room kept on each side.
 */
export function layoutOf({ isAction, state }: Row, outline: Outline): 'plain' | 'hanging' | undefined {
  if (!isAction) return undefined;
  if (!state.content && !state.description) return 'plain';
  return outline.hasIcons || outline.hasChecks || state.shortcut ? 'hanging' : undefined;
}

/**
 * Tells the stylesheet how much room the columns of a `hanging` row take. A shortcut's width is estimated, since
 * measuring would cost a layout.
 */
export function reserveColumns({ row, element: { style } }: DrawnRow, outline: Outline): void {
  if (layoutOf(row, outline) !== 'hanging') return;
  // Signs such as ⌘ are about two digits wide.
  const digits = row.state.shortcut?.replace(/[^ -~]/g, '00').length;
  const columns = Number(outline.hasIcons) + Number(outline.hasChecks);
  style.setProperty('--_columns', `${columns}`);
  style.setProperty('--_keys', digits ? `min(${digits}ch + 2em, 30vw)` : '');
}

/** A calculation refuses a gap of `0`. `@property` would give it a unit, but has the browser restyle the whole page. */
export function giveGapUnit(list: HTMLElement, slots: readonly DrawnRow[]): void {
  giveUnit(list);
  // The app's class may give a row a gap of its own.
  for (const { row, body } of slots) if (body && row.state.class) giveUnit(body);
}

function giveUnit(element: HTMLElement): void {
  if (getComputedStyle(element).getPropertyValue(GAP) === '0') element.style.setProperty(GAP, '0px');
}
