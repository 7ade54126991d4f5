import { type ContextMenuItem, isFunction } from 'ngx-context-menu-kit/private/front';
import { isAction, isParent, isRunnable, isSection, type ItemPath } from './item-path';
import { findPaths, pathsBelow } from './walk';

// What `appliesTo` means for each number of records. docs/selection.md has the table.

type Scope = ContextMenuItem['appliesTo'];

/** Whether picking it runs it. A `split` parent that is not for these records only opens. */
export function runs(path: ItemPath): boolean {
  if (!isRunnable(path.item)) return false;
  if (!isParent(path.item)) return true;
  return recordCountOf(path) === 1 || statedScopeOf(path) !== undefined;
}

/** Whether there are several records, and the item is for one. Headers and passive items never are. */
export function isOutnumbered(path: ItemPath): boolean {
  const canBeDisabled = isAction(path.item) || isSection(path.item);
  return canBeDisabled && recordCountOf(path) > 1 && scopeOf(path) === 'one';
}

/** Whether there is no record, and the item needs one. */
export function lacksRecord(path: ItemPath): boolean {
  const { item } = path;
  const stated = statedScopeOf(path);
  if (recordCountOf(path) > 0 || stated === 'any') return false;
  if (expectsSubject(item)) return true;
  if (item.type === 'separator') return false;
  if (stated || !item.children) return true;
  // A parent that states nothing leaves the choice to its children. An empty section leaves no trace by itself.
  return !isSection(item) && !hasItemForAny(path);
}

/** The records for each of which a condition or a state is asked. */
export function recordsOf(path: ItemPath): readonly unknown[] {
  const { subject, subjects = [] } = path.context;
  return recordCountOf(path) > 1 && scopeOf(path) === 'many' ? subjects : [subject];
}

/** The item's own `appliesTo`, or else the one that it inherits. */
function statedScopeOf({ item, first, menu, parent }: ItemPath): Scope {
  if (item.appliesTo) return item.appliesTo;
  if (first) return statedScopeOf(first);
  // A plug-in cannot know where a shared menu will stand.
  return parent && !menu?.isShared ? statedScopeOf(parent) : undefined;
}

/** Where nothing is stated, an item is for one record, and a parent must hold for each. */
function scopeOf(path: ItemPath): Scope {
  return statedScopeOf(path) ?? (isParent(path.item) ? 'many' : 'one');
}

/** With no `selection`, `appliesTo` has no effect, which is the same as having one record. */
function recordCountOf({ context: { records, subjects = [] } }: ItemPath): number {
  return records?.hasSelection ? subjects.length : 1;
}

/** A function that declares a parameter was written for a record, and would throw without one. */
function expectsSubject({ text, enabled, visible, children }: ContextMenuItem): boolean {
  return [text, enabled, visible, children].some((field) => isFunction(field) && field.length > 0);
}

function hasItemForAny(parent: ItemPath): boolean {
  return findPaths(pathsBelow(parent), ({ item }) => item.appliesTo === 'any').length > 0;
}
