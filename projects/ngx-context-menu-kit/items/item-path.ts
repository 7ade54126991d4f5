import type { ContextMenuItem, ItemContext, MenuDefinition } from 'ngx-context-menu-kit/front';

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
  /** A section's items, where they are followed. */
  readonly section?: { readonly definition?: MenuDefinition; readonly rows: readonly ItemPath[] };
  /** Reads a field, where promises and observables are followed. Without it they stay `PENDING`. */
  answer?(field: keyof ContextMenuItem): unknown;
  /** Whether its other fields have come, and none has failed. */
  isComplete?(): Verdict;
}

/** What a `contextMenuItem` has beyond an item: its fields are inputs, which lag until its view is checked. */
export interface TemplateItem extends ContextMenuItem {
  markInputsStale?(): void;
  updateInputs?(): boolean;
  /** Tells the app that the state should change. */
  reportChecked?(checked: boolean): void;
}

/** A section of the library's own, which leaves no trace but its items. */
export interface InlineSection extends ContextMenuItem {
  isInline?: boolean;
}

/** The steps of a path, from the root's item down. */
export function stepsOf(path: ItemPath | undefined): ItemPath[] {
  return path ? [...stepsOf(path.parent), path] : [];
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
