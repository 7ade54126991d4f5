import type { ContextMenuItem } from 'ngx-context-menu-kit';

export const isObject = (value: unknown): value is object => !!value && typeof value === 'object';

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && typeof (value as PromiseLike<unknown>).then === 'function';

// Not instanceof: an element may belong to another window.
export const isElement = (value: unknown): value is Element => (value as Node | undefined)?.nodeType === 1;

/** The error for a wrong value: who wanted it, what it takes and what it got. */
export function wrongValue(who: string, takes: string, got: unknown): Error {
  return new Error(`ngx-context-menu-kit: ${who} takes ${takes}, but got ${describe(got)}.`);
}

/** Stands in for an entry that cannot be read. The menu reports the error, shows `errorText`, and draws the rest. */
export function failedItem(error: Error): ContextMenuItem {
  return {
    text: () => {
      throw error;
    },
  };
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `the string "${value}"`;
  if (typeof value === 'function') return 'a function';
  if (isElement(value)) return `<${value.localName}>`;
  return Array.isArray(value) ? 'an array' : isObject(value) ? 'an object' : String(value);
}
