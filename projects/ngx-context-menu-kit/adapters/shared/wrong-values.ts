import type { ContextMenuItem } from 'ngx-context-menu-kit';
import { isElement, menuError, refuse } from 'ngx-context-menu-kit/private/front';

/** Throws as `refuse` does, but shows an element by its tag and a number as it was written. */
export function refuseValue(who: string, takes: string, got: unknown): never {
  if (!isElement(got) && typeof got !== 'number') refuse(who, takes, got);
  throw menuError(`${who} takes ${takes}, but got ${isElement(got) ? `<${got.localName}>` : got}.`);
}

/** Stands in for an entry that cannot be read. The menu reports the error, says so in the row, and draws the rest. */
export function failedItem(who: string, takes: string, got: unknown): ContextMenuItem {
  return { text: () => refuseValue(who, takes, got) };
}
