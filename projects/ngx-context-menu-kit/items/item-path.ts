import {
  type ContextMenuItem,
  type ContextMenuItemType,
  isString,
  type ItemContext,
  type MenuDefinition,
} from 'ngx-context-menu-kit/private/front';
import type { Inquiry } from './answers/inquiry';

export const PENDING = Symbol();
export const FAILED = Symbol();

/** Yes, no or not yet. */
export type Verdict = boolean | typeof PENDING;

/** An item, and through `parent` the items that lead to it. */
export interface ItemPath {
  readonly item: ContextMenuItem;
  /** The menu that lists it. */
  readonly menu: MenuDefinition | undefined;
  readonly parent?: ItemPath;
  readonly context: ItemContext;
  /** For an alternate: the item that it is the alternate of, which is the one that the menu lists. */
  readonly first?: ItemPath;
  /** Its alternate, where that is followed. */
  readonly alternate?: ItemPath;
  /** A section's items, where they are followed. */
  readonly section?: { readonly definition?: MenuDefinition; readonly rows: readonly ItemPath[] };
  /** Whether its menu had to be waited for, or searched for. */
  readonly isLoaded?: boolean;
  /** Reads a field, where promises and observables are followed. Without it they stay `PENDING`. */
  answer?(field: keyof ContextMenuItem): unknown;
  /** The same for a run: an outdated answer is asked again, and is `PENDING` until it has come. */
  currentAnswer?(field: keyof ContextMenuItem, inquiry: Inquiry): unknown;
  /** Whether its source still lists it, by an answer that is current. */
  confirmSource?(inquiry: Inquiry): Verdict;
  /** Whether its other fields have come, and none has failed. */
  isComplete?(): Verdict;
}

/** What a `contextMenuItem` has beyond an item: its fields are inputs, which lag until its view is checked. */
export interface TemplateItem extends ContextMenuItem {
  ɵmarkInputsStale?(): void;
  ɵupdateInputs?(): boolean;
  /** Tells the app that the state should change. */
  ɵreportChecked?(checked: boolean): void;
}

/** A section of the library's own, which leaves no trace but its items. */
export interface InlineSection extends ContextMenuItem {
  isInline?: boolean;
}

/** The steps of a path, from the root's item down. */
export function stepsOf(path: ItemPath | undefined): ItemPath[] {
  return path ? [...stepsOf(path.parent), path] : [];
}

/** The item behind each view that lays other fields over one. */
export const originals = /* @__PURE__ */ new WeakMap<ContextMenuItem, ContextMenuItem>();

export function originalOf(item: ContextMenuItem): ContextMenuItem {
  const original = originals.get(item);
  return original ? originalOf(original) : item;
}

/** An item with no `type` is a radio if it has a `group`, and else a checkbox if it has a state. */
export function typeOf(item: ContextMenuItem): ContextMenuItemType {
  if (item.type) return item.type;
  if (item.group) return 'radio';
  return item.checked !== undefined || item.indeterminate !== undefined ? 'checkbox' : 'command';
}

/** Whether it is a command, checkbox or radio. */
export function isAction({ type }: ContextMenuItem): boolean {
  return !type || type === 'command' || type === 'checkbox' || type === 'radio';
}

export function isSection({ type }: ContextMenuItem): boolean {
  return type === 'section';
}

/** Whether picking it runs it, as opposed to opening its submenu. */
export function isRunnable(item: ContextMenuItem): boolean {
  return isAction(item) && (!isParent(item) || !!item.split || opensWhenRun(item));
}

/** Whether it is a parent that runs and then opens its submenu, as PrimeNG's do. Only an adapter makes one. */
export function opensWhenRun(item: ContextMenuItem): boolean {
  return 'opensWhenRun' in item && item.opensWhenRun === true;
}

/** A submenu whose items all come from a search needs no `children`. */
export function isParent({ children, childOptions }: ContextMenuItem): boolean {
  return !!(children || childOptions?.searchSource);
}

/** Whether two items are one, or have the same `id`, or else the same text. */
export function isAlike(first: ContextMenuItem, second: ContextMenuItem): boolean {
  if (originalOf(first) === originalOf(second)) return true;
  if (first.id !== undefined) return first.id === second.id;
  return isString(first.text) && first.text === second.text;
}
