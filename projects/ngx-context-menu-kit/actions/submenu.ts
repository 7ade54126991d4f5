import type { Signal } from '@angular/core';
import type { ContextMenuItem, MenuDefinition } from 'ngx-context-menu-kit/private/front';
import { type InlineSection, stepsOf, within } from 'ngx-context-menu-kit/private/items';
import type { Row } from 'ngx-context-menu-kit/private/rows';
import type { ActionScope } from './action-scope';
import { overlay } from './overlay';

/** An action as a source. Its children stand under it and its parents, which do not show, so the gate asks them all. */
export function submenuOf(
  action: { row: Row; enabled: Signal<boolean> },
  scope: ActionScope,
): MenuDefinition {
  let last: { item: ContextMenuItem; entries: ContextMenuItem[] } | undefined;
  const enclose = (
    inner: ContextMenuItem[] | undefined,
    { item }: { item: ContextMenuItem },
  ): ContextMenuItem[] => {
    const fields: InlineSection = {
      type: 'section',
      isInline: true,
      // It has had its overrides.
      id: undefined,
      layout: undefined,
      ...(inner && { children: inner }),
    };
    return [overlay(item, () => [fields])];
  };
  return {
    entries() {
      const { row } = action;
      if (last?.item !== row.item)
        last = { item: row.item, entries: stepsOf(row).reduceRight(enclose, undefined) ?? [] };
      return last.entries;
    },
    disabled: () => !action.enabled() || !action.row.hasChildren,
    options: () => ({ onEvent: scope.context.options?.onEvent, ...action.row.item.childOptions }),
    enclose: (inner) => within(inner, action.row.menu),
    lend: scope.bindings,
  };
}
