import { type ContextMenuItem, type ItemContext, listOf } from 'ngx-context-menu-kit/front';
import {
  findPaths,
  findRunnable,
  isRunnable,
  type ItemPath,
  stepsOf,
  valueOf,
} from 'ngx-context-menu-kit/items';
import { fitOf, isPressOf } from './keys';

/** A trigger that the key has passed on its way to an outer one. */
export interface Passed {
  readonly context: ItemContext;
  /** False if its whole source is still to come, or has failed. */
  readonly isReadable: boolean;
}

/** Whether one of these items, or one below them, has these keys. It need not be one that may run. */
export function hasKeys(roots: readonly ItemPath[], event: KeyboardEvent): boolean {
  return findPaths(roots, (path) => isRunnable(path.item) && isPressOf(shortcutOf(path), event)).length > 0;
}

/** Tells the items that fit these keys best, so that a guess never runs in place of an exact match. */
export function bestFor(roots: readonly ItemPath[], event: KeyboardEvent): (path: ItemPath) => boolean {
  const fit = (path: ItemPath): number => fitOf(shortcutOf(path), event);
  const best = Math.max(1, ...findPaths(roots, (path) => fit(path) > 0).map(fit));
  return (path) => fit(path) >= best;
}

/** The item that these keys run. */
export function itemForKeys(
  roots: () => readonly ItemPath[],
  event: KeyboardEvent,
  passed: readonly Passed[],
  gate: (path: ItemPath, refused: Set<ContextMenuItem>) => boolean,
): ItemPath | undefined {
  const fits = bestFor(roots(), event);
  const isMeant = (path: ItemPath): boolean => passed.every((inner) => mayStandIn(path, inner, event));
  return findRunnable(roots, (path) => isRunnable(path.item) && fits(path) && isMeant(path), gate);
}

function shortcutOf(path: ItemPath): string {
  return `${(path.item.shortcut && valueOf(path, 'shortcut')) || ''}`;
}

/**
 * A row may have an item for the keys that cannot be seen from here: one that loads, or that a condition has left out.
 * So keys that destroy never go on to the record around it, and nor does any key if nothing of the row can be seen.
 */
function mayStandIn(outer: ItemPath, inner: Passed, { key }: KeyboardEvent): boolean {
  const { subject, subjects, covers } = outer.context;
  const row = inner.context.subject;
  if (!subjects?.length || subject === row) return true;
  // A list with no subject acts on its selection, which may not hold the row.
  if (covers && listOf(row).every(covers)) return true;
  const destroys = /^(Delete|Backspace)$/.test(key) || stepsOf(outer).some(({ item }) => item.destructive);
  return inner.isReadable && !destroys;
}
