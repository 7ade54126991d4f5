import { type ContextMenuItem, type ItemContext, listOf } from 'ngx-context-menu-kit/front';
import {
  findPaths,
  findRunnable,
  isRunnable,
  type ItemPath,
  stepsOf,
  valueOf,
} from 'ngx-context-menu-kit/items';
import { isPressOf } from './keys';

/** A trigger that the key has passed on its way to an outer one. */
export interface Passed {
  readonly context: ItemContext;
  /** False if its whole source is still to come, or has failed. */
  readonly isReadable: boolean;
}

/** Whether one of these items, or one below them, has these keys. It need not be one that may run. */
export function hasKeys(roots: readonly ItemPath[], event: KeyboardEvent): boolean {
  return findPaths(roots, (path) => isKeyOf(path, event)).length > 0;
}

/** The item that these keys run. */
export function itemForKeys(
  roots: () => readonly ItemPath[],
  event: KeyboardEvent,
  passed: readonly Passed[],
  gate: (path: ItemPath, refused: Set<ContextMenuItem>) => boolean,
): ItemPath | undefined {
  const isMeant = (path: ItemPath): boolean => passed.every((inner) => mayStandIn(path, inner, event));
  return findRunnable(roots, (path) => isKeyOf(path, event) && isMeant(path), gate);
}

function isKeyOf(path: ItemPath, event: KeyboardEvent): boolean {
  const shortcut = path.item.shortcut && isRunnable(path.item) && valueOf(path, 'shortcut');
  return !!shortcut && isPressOf(`${shortcut}`, event);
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
