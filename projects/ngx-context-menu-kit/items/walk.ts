import { isSignal } from '@angular/core';
import {
  type ContextMenuEntry,
  type ContextMenuItem,
  declaredMenu,
  type ItemContext,
  type MenuDefinition,
} from 'ngx-context-menu-kit/front';
import { isAction, isSection, type ItemPath, stepsOf } from './item-path';

// Reads menus that are not on screen, without loading, awaiting or subscribing to anything.

/** A getter may give new items at every look, which are never known to have been refused. */
const MAX_ROUNDS = 32;

const arrayMenus = /* @__PURE__ */ new WeakMap<ContextMenuEntry[], MenuDefinition>();

/** The menu that a source is, or that a signal holds. A function, a promise or an observable gives none. */
export function peekMenu(source: unknown, { injector }: ItemContext): MenuDefinition | undefined {
  while (isSignal(source)) source = source();
  const entries = source;
  if (!Array.isArray(entries)) return declaredMenu(source, injector);
  if (!arrayMenus.has(entries)) arrayMenus.set(entries, { entries: () => entries });
  return arrayMenus.get(entries);
}

/** The commands, checkboxes, radios and sections of a menu. */
export function pathsIn(
  menu: MenuDefinition | undefined,
  context: ItemContext,
  parent?: ItemPath,
): ItemPath[] {
  return (menu?.entries() ?? []).flatMap((item): ItemPath | [] =>
    item && isWalked(item) ? { item, menu, parent, context } : [],
  );
}

export function isWalked(item: ContextMenuItem): boolean {
  return isAction(item) || isSection(item);
}

export function submenuOf({ item, context, section }: ItemPath): MenuDefinition | undefined {
  return section?.definition ?? (item.children ? peekMenu(item.children, context) : undefined);
}

export function pathsBelow(parent: ItemPath): ItemPath[] {
  return (
    parent.section?.rows.filter(({ item }) => isWalked(item)) ??
    pathsIn(submenuOf(parent), parent.context, parent)
  );
}

/**
 * These items and all below them, in the order of the menu. Submenus may list each other, so each is entered once,
 * by the first parent for which `keyOf` names it. It gives nothing for a parent that is not to be entered.
 */
export function* walk<Path extends ItemPath>(
  paths: readonly Path[],
  keyOf: (parent: Path) => unknown,
  below: (parent: Path) => readonly Path[],
  seen = new Set<unknown>([paths[0]?.menu]),
): Generator<Path> {
  // A level claims its submenus before any is entered, which keeps the paths short.
  const enters = paths.map((path) => {
    const key = keyOf(path);
    return key && !seen.has(key) && seen.add(key);
  });
  for (const [index, path] of paths.entries()) {
    yield path;
    if (enters[index]) yield* walk(below(path), keyOf, below, seen);
  }
}

/** The items at any depth that pass a test, whether or not they may run. */
export function findPaths(
  roots: readonly ItemPath[],
  test: (path: ItemPath) => boolean,
  skipped?: Set<ContextMenuItem>,
): ItemPath[] {
  return [...walk(roots, (parent) => !skipped?.has(parent.item) && submenuOf(parent), pathsBelow)].filter(
    test,
  );
}

/**
 * The first of those that `gate` lets through, which adds what stands in the way to `refused`. After a refusal the search begins again, since a
 * submenu may have another parent, and readying a template may have changed its items.
 */
export function findRunnable(
  roots: () => readonly ItemPath[],
  test: (path: ItemPath) => boolean,
  gate: (path: ItemPath, refused: Set<ContextMenuItem>) => boolean,
): ItemPath | undefined {
  const refused = new Set<ContextMenuItem>();
  const isOpenWay = (path: ItemPath): boolean =>
    !stepsOf(path).some(({ item }) => refused.has(item)) && gate(path, refused);
  for (let round = 0, known = -1; round < MAX_ROUNDS && known < refused.size; round++) {
    known = refused.size;
    const found = findPaths(roots(), test, refused).find(isOpenWay);
    if (found) return found;
  }
  return undefined;
}
