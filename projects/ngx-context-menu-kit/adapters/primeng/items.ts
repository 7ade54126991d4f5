import type { ContextMenuEntry, ContextMenuItem, ContextMenuSource } from 'ngx-context-menu-kit';
import {
  type CommandsWithExtras,
  isFunction,
  isRecord,
  refuse,
  type Untyped,
} from 'ngx-context-menu-kit/front';
import { failedItem } from '../wrong-values';
import { warnOfDropped } from './dropped-fields';
import { PrimeNgLabel } from './label';
import type { PrimeNgItem } from './types';

type Items = readonly PrimeNgItem[] | null | undefined;

const EXTRAS = [
  'queryParams',
  'fragment',
  'queryParamsHandling',
  'preserveFragment',
  'skipLocationChange',
  'replaceUrl',
  'state',
];

/** A menu from PrimeNG's `MenuItem[]`, or from a signal or function that gives it. It is read at each opening. */
export function fromPrimeNg(items: readonly PrimeNgItem[] | (() => Items)): ContextMenuSource {
  const check = (given: unknown): Items =>
    Array.isArray(given ?? []) ? (given as Items) : refuse('fromPrimeNg()', 'an array of MenuItem', given);
  if (!isFunction(items)) check(items);
  const warned = new Set<string>();

  // Submenus are arrays and not functions, so that search reads them.
  const sourceOf = (list: Items): ContextMenuEntry[] =>
    (list ?? []).map((item, index) => {
      if (!item) return undefined;
      if (!isRecord(item)) return failedItem(`fromPrimeNg(): item ${index}`, 'a MenuItem', item);
      if (typeof ngDevMode === 'undefined' || ngDevMode) warnOfDropped(item, EXTRAS, warned);
      return item.items?.length ? withSubmenu(item, sourceOf(item.items)) : toItem(item);
    });
  return () => sourceOf(check(isFunction(items) ? items() : items));
}

function withSubmenu(item: PrimeNgItem, children: ContextMenuSource): ContextMenuItem {
  return { ...toItem(item), children, split: !!(item.command || item.url || item.routerLink) };
}

function toItem(item: PrimeNgItem): ContextMenuItem {
  // PrimeNG calls any field that is a function.
  const read = (field: string): Untyped => (isFunction(item[field]) ? item[field]() : item[field]);
  const live = (field: string) => (): Untyped => read(field);
  const classes =
    (...fields: string[]) =>
    (): string =>
      fields.map(read).filter(Boolean).join(' ');
  const visible = (): boolean => read('visible') !== false;
  if (read('separator')) return { type: 'separator', visible };

  const label = live('label');
  const route = (): CommandsWithExtras | undefined =>
    read('routerLink')
      ? Object.assign([read('routerLink')].flat(), {
          extras: Object.fromEntries(EXTRAS.map((extra) => [extra, read(extra)])),
        })
      : undefined;
  return {
    id: item['id'],
    data: item,
    text: label,
    visible,
    enabled: () => !read('disabled'),
    icon: item['icon'] && classes('icon', 'iconClass'),
    class: classes('styleClass', 'linkClass'),
    title: live('title'),
    href: live('url'),
    target: live('target'),
    attributes: () => ({ 'data-automationid': read('automationId') }),
    click: (_, { event }) => item.command?.({ originalEvent: event, item }),
    ...(!!item.routerLink && { route }),
    ...((item['badge'] || item['labelClass']) && {
      content: {
        component: PrimeNgLabel,
        inputs: {
          label,
          labelClass: live('labelClass'),
          badge: live('badge'),
          badgeClass: live('badgeStyleClass'),
        },
      },
    }),
  };
}
