import {
  type ContextMenuItem,
  isString,
  type ItemContext,
  type MenuDefinition,
} from 'ngx-context-menu-kit/private/front';
import { alternatePathOf } from '../alternates';
import { isAlike, type ItemPath } from '../item-path';
import { attempt } from '../read-item';
import { callSource, peekMenu, within } from '../walk';

/**
 * With no `subjectKey`, a trigger that has come to hold another record may hold a newer copy, such as a locked one.
 * The action gets the first record, but must be allowed for both. This gives the item's path for the other record:
 * `'same'` if there is none, and `'gone'` if that record's menu lacks the item.
 */
export function successorOf(path: ItemPath): ItemPath | 'same' | 'gone' {
  const { context } = path;
  const held = context.records?.successor();
  if (!held) return 'same';
  const subjects = context.subjects?.map((record) => (record === context.subject ? held.subject : record));
  const other = { ...context, source: held.source, subject: held.subject, subjects, shared: undefined };
  const counterpart = attempt(context, () => counterpartOf(path, other));
  return typeof counterpart === 'object' ? counterpart : 'gone';
}

function counterpartOf(path: ItemPath, context: ItemContext): ItemPath | undefined {
  if (path.first) return alternateLike(path, counterpartOf(path.first, context));
  const parent = path.parent && counterpartOf(path.parent, context);
  if (path.parent && !parent) return undefined;
  // A menu that had to be loaded is not loaded again.
  const source = parent ? parent.item.children : context.source;
  const found = path.isLoaded
    ? undefined
    : within(peekMenu(callSource(source, context), context), parent?.menu);
  const menu = found ?? path.menu;
  const item = itemLike(path, menu);
  return item && { item, menu, parent, context };
}

/** The alternate of the other record's first item, unless its `id` or its text tells that it is another one. */
function alternateLike({ item }: ItemPath, first: ItemPath | undefined): ItemPath | undefined {
  const alternate = first && alternatePathOf(first);
  const isNamed = item.id !== undefined || isString(item.text);
  return alternate && (!isNamed || isAlike(alternate.item, item)) ? alternate : undefined;
}

/** The same item in a menu that has been made anew. One that nothing tells is taken by its place, if no item has gone. */
function itemLike({ item, menu }: ItemPath, other: MenuDefinition | undefined): ContextMenuItem | undefined {
  const before = itemsOf(menu);
  const now = itemsOf(other);
  const inSamePlace = before.length === now.length ? now[before.indexOf(item)] : undefined;
  if (inSamePlace && isAlike(inSamePlace, item)) return inSamePlace;
  return now.find((candidate) => isAlike(candidate, item)) ?? inSamePlace;
}

function itemsOf(menu: MenuDefinition | undefined): ContextMenuItem[] {
  return menu?.entries().filter((entry) => !!entry) ?? [];
}
