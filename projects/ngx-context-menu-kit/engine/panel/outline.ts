import { isString } from 'ngx-context-menu-kit/private/front';
import type { Row } from 'ngx-context-menu-kit/private/rows';

/** What drawing a row needs to know of all the others, most of which a long level never draws. */
export interface Outline {
  hasIcons: boolean;
  hasChecks: boolean;
  hasSubmenus: boolean;
  /** Whether some row holds controls or a component. */
  hasWidgets: boolean;
  /** For each row, how many items there are up to and including it. */
  positions: number[];
  /** The index of the longest plain text, which decides the width. */
  widest: number;
}

export function outlineOf(rows: readonly Row[], isApart?: (row: Row) => boolean): Outline {
  const outline: Outline = {
    hasIcons: false,
    hasChecks: false,
    hasSubmenus: false,
    hasWidgets: false,
    positions: [],
    widest: 0,
  };
  let count = 0;
  let longest = 0;
  rows.forEach((row, index) => {
    const { icon, text, content } = row.item;
    if (!isApart?.(row)) {
      outline.hasIcons ||= !!icon;
      outline.hasChecks ||= row.isCheckable;
      outline.hasSubmenus ||= row.hasChildren;
    }
    outline.hasWidgets ||= row.type === 'passive' || (!!content && 'component' in content);
    if (row.isAction) count++;
    outline.positions.push(count);
    if (isString(text) && text.length > longest) {
      longest = text.length;
      outline.widest = index;
    }
  });
  return outline;
}
