import { untracked } from '@angular/core';
import { isString, type ItemContext } from 'ngx-context-menu-kit/front';
import { findPaths, pathsIn, peekMenu } from 'ngx-context-menu-kit/items';

const warned = /* @__PURE__ */ new WeakMap<ItemContext, Set<string>>();

/** What each function, signal, promise or observable among the sources gave last. */
export const lastGiven = /* @__PURE__ */ new WeakMap<object, unknown>();

/** Warns once of each `id` and `shortcut` that two items of these sources have. It is for development mode. */
export function warnOfDuplicates(name: string, sources: unknown[], context: ItemContext): void {
  const said = warned.get(context) ?? new Set();
  warned.set(context, said);
  const seen = new Set<string>();
  for (const { item } of untracked(() => sources.flatMap((source) => itemsIn(source, context)))) {
    for (const field of ['id', 'shortcut'] as const) {
      const value = item[field];
      if (!isString(value) || item.visible === false) continue;
      const key = `${field} ${field === 'id' ? value : value.toLowerCase().replaceAll(' ', '')}`;
      if (seen.has(key) && !said.has(key)) {
        said.add(key);
        console.warn(`ngx-context-menu-kit: two items of the menu "${name}" have the ${field} "${value}".`);
      }
      seen.add(key);
    }
  }
}

function itemsIn(source: unknown, context: ItemContext): ReturnType<typeof findPaths> {
  while (lastGiven.has(source as object)) source = lastGiven.get(source as object);
  try {
    return findPaths(pathsIn(peekMenu(source, context), context), () => true);
  } catch {
    // The menu reports a signal that throws.
    return [];
  }
}
