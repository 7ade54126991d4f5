import type { ContextMenuItem, ContextMenuSource } from 'ngx-context-menu-kit';
import {
  type CommandsWithExtras,
  isFunction,
  isRecord,
  type Untyped,
} from 'ngx-context-menu-kit/private/front';
import { ITEM_FIELDS, ROUTER_EXTRAS } from './item-fields';
import { PrimeNgLabel } from './label';
import type { PrimeNgItem } from './types';

/** Gives the newest object that the app has for an item. */
type Newest = () => PrimeNgItem;

/** A parent that runs and then opens its submenu. The engine knows the field, and it is no part of the public API. */
interface ParentWithCommand extends ContextMenuItem {
  opensWhenRun: true;
}

/** Our item for one of PrimeNG's. It serves for as long as that keeps its `appearanceOf()`. */
export function toItem(newest: Newest, children?: ContextMenuSource): ContextMenuItem {
  const given = newest();
  const visible = (): boolean => read(newest(), 'visible') !== false;
  if (read(given, 'separator')) return { type: 'separator', visible };

  const label = live(newest, 'label');
  const item: ContextMenuItem = {
    id: given['id'],
    get data() {
      return newest();
    },
    // A row is kept for a new item with the same plain text, and with it the highlight and the open submenu.
    get text() {
      return isFunction(newest().label) ? label : newest().label;
    },
    visible,
    enabled: () => !read(newest(), 'disabled'),
    icon: given['icon'] && classes(newest, 'icon', 'iconClass'),
    class: classes(newest, 'styleClass', 'linkClass'),
    title: live(newest, 'title'),
    href: live(newest, 'url'),
    target: live(newest, 'target'),
    attributes: () => ({ 'data-automationid': read(newest(), 'automationId') }),
    click: (_, { event }) => runCommand(newest(), event),
  };
  if (given.routerLink) item.route = () => routeOf(newest());
  if (given['badge'] || given['labelClass']) item.content = labelWithBadge(newest);
  if (children) Object.assign(item, asParent(newest, children));
  return item;
}

/** All that the menu reads of an item, as text. Functions count as equal, since the newest is the one that is called. */
export function appearanceOf(given: PrimeNgItem): string {
  if (!isRecord(given)) return String(given);
  const values = [...ITEM_FIELDS, ...ROUTER_EXTRAS].map((field) =>
    field === 'items' ? !!given.items?.length : describe(given[field]),
  );
  return JSON.stringify(values);
}

/** Looks one step into an array or an object, which is as far as a link's commands and parameters go. */
function describe(value: unknown): unknown {
  if (isFunction(value)) return 'function';
  if (typeof value !== 'object' || !value) return [typeof value, String(value)];
  return Object.entries(value).map(([key, part]) => [key, typeof part === 'object' || String(part)]);
}

function asParent(newest: Newest, children: ContextMenuSource): ContextMenuItem | ParentWithCommand {
  const { url, routerLink, command } = newest();
  if (url || routerLink) return { children, split: true };
  if (!command) return { children };
  // A promise is not passed on. It would keep the parent busy, and its submenu shut, while it fetches the children.
  const click: ContextMenuItem['click'] = (_, { event }) => {
    runCommand(newest(), event);
  };
  return { children, click, keepOpen: true, opensWhenRun: true };
}

function runCommand(item: PrimeNgItem, originalEvent: Event | undefined): unknown {
  return item.command?.({ originalEvent, item });
}

function labelWithBadge(newest: Newest): ContextMenuItem['content'] {
  const inputs = {
    label: live(newest, 'label'),
    labelClass: live(newest, 'labelClass'),
    badge: live(newest, 'badge'),
    badgeClass: live(newest, 'badgeStyleClass'),
  };
  return { component: PrimeNgLabel, inputs };
}

function routeOf(given: PrimeNgItem): CommandsWithExtras | undefined {
  const link = read(given, 'routerLink');
  if (!link) return undefined;
  const extras = Object.fromEntries(ROUTER_EXTRAS.map((extra) => [extra, read(given, extra)]));
  return Object.assign([link].flat(), { extras });
}

function classes(newest: Newest, ...fields: string[]): () => string {
  return () =>
    fields
      .map((field) => read(newest(), field))
      .filter(Boolean)
      .join(' ');
}

function live(newest: Newest, field: string): () => Untyped {
  return () => read(newest(), field);
}

/** PrimeNG calls any field that is a function. */
function read(given: PrimeNgItem, field: string): Untyped {
  return isFunction(given[field]) ? given[field]() : given[field];
}
