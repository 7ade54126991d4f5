import type { Row } from 'ngx-context-menu-kit/rows';
import type { MenuPanel } from './menu-panel';
import type { Outline } from './outline';
import type { Slot } from './slot';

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

/** Tells the stylesheet how much room that takes. A shortcut's width is estimated, since measuring would cost a layout. */
export function reserveColumns({ row, element: { style } }: Slot, outline: Outline): void {
  if (layoutOf(row, outline) !== 'hanging') return;
  // Signs such as ⌘ are about two digits wide.
  const digits = row.state.shortcut?.replace(/[^ -~]/g, '00').length;
  style.setProperty('--_columns', `${+outline.hasIcons + +outline.hasChecks}`);
  style.setProperty('--_keys', digits ? `min(${digits}ch + 2em, 30vw)` : '');
}

/** A calculation refuses a gap of `0`. `@property` would give it a unit, but has the browser restyle the whole page. */
export function giveGapUnit({ list, slots }: MenuPanel): void {
  for (const element of [list, ...slots.map(({ row, body }) => row.state.class && body)])
    if (element && getComputedStyle(element).getPropertyValue(GAP) === '0')
      element.style.setProperty(GAP, '0px');
}
