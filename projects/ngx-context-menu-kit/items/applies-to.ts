import { type ContextMenuItem, isFunction } from 'ngx-context-menu-kit/front';
import { isAction, isParent, isRunnable, isSection, type ItemPath } from './item-path';
import { findPaths, pathsBelow } from './walk';

// What `appliesTo` means for the number of records. docs/selection.md has the table.

/** Its own, or else its parent's. A plug-in cannot know where a shared menu will stand, so that passes none on. */
function scopeOf(path: ItemPath | undefined): ContextMenuItem['appliesTo'] {
  if (!path) return undefined;
  if (path.first) return path.item.appliesTo ?? scopeOf(path.first);
  return path.item.appliesTo ?? (path.menu?.isShared ? undefined : scopeOf(path.parent));
}

/** How many records there are, where `appliesTo` counts. */
function countOf({ context }: ItemPath): number | undefined {
  return context.records?.hasSelection ? context.subjects?.length : 1;
}

/** Whether picking it runs it. A `split` parent that is not for these records only opens. */
export function runs(path: ItemPath): boolean {
  return isRunnable(path.item) && (!isParent(path.item) || countOf(path) === 1 || !!scopeOf(path));
}

/** Whether there are several records, and it is for one. */
export function isOutnumbered(path: ItemPath): boolean {
  const { item } = path;
  const scope = scopeOf(path) ?? (isParent(item) ? undefined : 'one');
  return scope === 'one' && (countOf(path) as number) > 1 && (isAction(item) || isSection(item));
}

/** Whether there is no record, and it needs one. A parent that does not say shows if something below it may. */
export function lacksRecord(path: ItemPath): boolean {
  const { item } = path;
  const scope = scopeOf(path);
  if (countOf(path) || scope === 'any') return false;
  const takesSubject = [item.text, item.enabled, item.visible, item.children].some(
    (field) => isFunction(field) && field.length,
  );
  if (takesSubject || item.type === 'separator') return takesSubject;
  if (scope || !item.children) return true;
  return !isSection(item) && !findPaths(pathsBelow(path), (below) => below.item.appliesTo === 'any').length;
}

/** The records for each of which a condition or a state is asked. */
export function recordsOf(path: ItemPath): readonly unknown[] {
  const { subject, subjects } = path.context;
  const scope = scopeOf(path) ?? (isParent(path.item) && 'many');
  return scope === 'many' && (countOf(path) as number) > 1 ? (subjects as unknown[]) : [subject];
}
