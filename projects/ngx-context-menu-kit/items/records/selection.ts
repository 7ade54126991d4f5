import {
  type ContextMenuOptions,
  type ContextMenuSelection,
  isFunction,
  menuError,
  validateSelection,
} from 'ngx-context-menu-kit/private/front';

/** Throws for a wrong `selection`. */
export function readSelection(selection: ContextMenuOptions['selection']): ContextMenuSelection {
  const chosen = ((isFunction(selection) ? selection() : selection) ?? []) as ContextMenuSelection;
  validateSelection(chosen);
  return chosen;
}

export function recordsIn(chosen: ContextMenuSelection): unknown[] {
  return [...('selected' in chosen ? chosen.selected : chosen)];
}

/** An item that is asked about an id in place of its record would let a locked record through, so this stays in production. */
export function refuseIds(selected: readonly unknown[], subject: unknown): void {
  const isObject = (value: unknown): boolean => Object(value) === value;
  if (!selected.length || selected.some((record) => isObject(record) === isObject(subject))) return;
  const mismatch = isObject(subject)
    ? 'ids, but the subject is a record'
    : 'records, but the subject is an id';
  throw menuError(
    `"selection" holds ${mismatch}. Give both as records, and a "subjectKey" that gives the id.`,
  );
}
