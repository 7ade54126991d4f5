import type { ItemContext } from 'ngx-context-menu-kit/private/front';
import { findPaths, isRunnable, type ItemPath, stepsOf, valueOf } from 'ngx-context-menu-kit/private/items';
import { fitOf } from './keys';

/** A trigger that the key has passed on its way to an outer one. */
export interface Passed {
  readonly context: ItemContext;
  /** False if its whole source is still to come, or has failed. */
  readonly isReadable: boolean;
}

/** The items at any depth that have the keys of a press. They need not be ones that may run. */
export interface Keyed {
  /** Whether any of them runs, as opposed to opening a submenu. */
  readonly hasRunnable: boolean;
  readonly parent?: ItemPath;
  /** Tells those that fit best, so that a guess never runs in place of an exact match. */
  fits(path: ItemPath): boolean;
}

export function keyedIn(roots: readonly ItemPath[], event: KeyboardEvent): Keyed {
  const fit = (path: ItemPath): number => fitOf(shortcutOf(path), event);
  const found = findPaths(roots, ({ item }) => !!item.shortcut).map((path) => ({ path, fit: fit(path) }));
  const bestFit = found.reduce((best, other) => Math.max(best, other.fit), 1);
  const best = found.filter((other) => other.fit === bestFit).map(({ path }) => path);
  return {
    hasRunnable: best.some(({ item }) => isRunnable(item)),
    parent: best.find(({ item }) => !isRunnable(item)),
    fits: (path) => fit(path) >= bestFit,
  };
}

function shortcutOf(path: ItemPath): string {
  return `${(path.item.shortcut && valueOf(path, 'shortcut')) || ''}`;
}

/**
 * A row may have an item for the keys that cannot be seen from here: one that loads, or that a condition has left out.
 * So keys that destroy never go on to the record around it, and nor does any key if nothing of the row can be seen.
 */
export function mayStandIn(outer: ItemPath, inner: Passed, { key }: KeyboardEvent): boolean {
  if (isAboutSameRecords(outer.context, inner.context)) return true;
  const destroys = /^(Delete|Backspace)$/.test(key) || stepsOf(outer).some(({ item }) => item.destructive);
  return inner.isReadable && !destroys;
}

function isAboutSameRecords({ subject, subjects = [], records }: ItemContext, inner: ItemContext): boolean {
  if (!subjects.length || subject === inner.subject) return true;
  if (records?.kind !== 'selection') return false;
  // The selection may not hold the row, and a row that shows no record is about none of it.
  const innerRecords = inner.subjects ?? [];
  return innerRecords.length ? innerRecords.every(records.matcherOf(subjects)) : !inner.hasSubject;
}
