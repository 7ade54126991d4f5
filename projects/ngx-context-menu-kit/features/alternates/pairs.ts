import type { Row } from 'ngx-context-menu-kit/private/rows';

/** A row's alternate, if it has one that may show. */
export function alternateOf({ alternate }: Row): Row | undefined {
  return alternate?.isVisible === true ? alternate : undefined;
}

/** The other of the two rows that share a place. */
export function partnerOf(row: Row): Row | undefined {
  return row.first ?? alternateOf(row);
}
