import { isSignal } from '@angular/core';
import {
  type ContextMenuEntry,
  type ContextMenuItem,
  declaredMenu,
  isFunction,
  isResource,
  type ItemContext,
  type MenuDefinition,
} from 'ngx-context-menu-kit/private/front';
import { includingAlternates } from './alternates';
import { readResource } from './answers/steps';
import { FAILED, isAction, isSection, type ItemPath, stepsOf } from './item-path';
import { publicContext } from './public-context';

// Reads menus that are not on screen, without loading, awaiting or subscribing to anything.

/** A getter may give new items at every look, which are never known to have been refused. */
const MAX_ROUNDS = 32;

const arrayMenus = /* @__PURE__ */ new WeakMap<ContextMenuEntry[], MenuDefinition>();

/** The menu that a source is, or that a signal or a resource holds. A function, a promise or an observable gives none. */
export function peekMenu(source: unknown, { injector }: ItemContext): MenuDefinition | undefined {
  const entries = heldBy(source);
  if (!Array.isArray(entries)) return declaredMenu(entries, injector);
  if (!arrayMenus.has(entries)) arrayMenus.set(entries, { entries: () => entries });
  return arrayMenus.get(entries);
}

/** What a source comes to when its functions are called too. It may be a promise, `PENDING` or `FAILED`. */
export function callSource(source: unknown, context: ItemContext): unknown {
  let value = heldBy(source);
  for (let calls = 0; isFunction(value) && calls < MAX_ROUNDS; calls++)
    value = heldBy(value(context.subject, publicContext(context)));
  return value;
}

function heldBy(source: unknown): unknown {
  try {
    if (isSignal(source)) return heldBy(source());
    return isResource(source) ? heldBy(readResource(source)) : source;
  } catch {
    // The level that shows this source reports the error.
    return FAILED;
  }
}

/** A menu as it is inside another, whose overrides reach all that is below it. */
export function within<Menu extends MenuDefinition | undefined>(
  menu: Menu,
  outer: MenuDefinition | undefined,
): Menu | MenuDefinition {
  return menu && outer?.enclose ? outer.enclose(menu) : menu;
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

export function submenuOf({ item, menu, context, section }: ItemPath): MenuDefinition | undefined {
  if (section?.definition) return section.definition;
  return item.children ? within(peekMenu(item.children, context), menu) : undefined;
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
  const keyOf = (parent: ItemPath): unknown => !skipped?.has(parent.item) && submenuOf(parent);
  const below = (parent: ItemPath): ItemPath[] => includingAlternates(pathsBelow(parent));
  return [...walk(includingAlternates(roots), keyOf, below)].filter(test);
}

/**
 * The first item that passes a test and that nothing stands in the way of. After a refusal the search begins again, since
 * a submenu may have another parent, and readying a template may have changed its items.
 */
export function findRunnable(
  roots: () => readonly ItemPath[],
  test: (path: ItemPath) => boolean,
  obstacleOf: (path: ItemPath) => ContextMenuItem | undefined,
): ItemPath | undefined {
  const refused = new Set<ContextMenuItem>();
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const knownCount = refused.size;
    for (const path of findPaths(roots(), test, refused)) {
      if (stepsOf(path).some(({ item }) => refused.has(item))) continue;
      const obstacle = obstacleOf(path);
      if (!obstacle) return path;
      refused.add(obstacle);
    }
    if (refused.size === knownCount) break;
  }
  return undefined;
}
