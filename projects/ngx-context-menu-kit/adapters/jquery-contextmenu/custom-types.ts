import type { ContextMenuContext, ContextMenuItem } from 'ngx-context-menu-kit';
import { ElementView } from './element-view';
import { wrapped } from './jquery';
import { keyedContext } from './context';
import type { KeyedItem, KeyedType } from './types';

const CONTROL = 'a[href], button, input, select, textarea, [contenteditable], [tabindex]';

/**
 * The row that a custom type fills. As in jQuery contextMenu that happens once, and the row is a command. One with
 * controls is passive instead, since a command would take their clicks and keys.
 */
export function customRow(
  fill: KeyedType,
  item: KeyedItem,
  click: ContextMenuItem['click'],
): ContextMenuItem {
  // On the server, where no menu opens.
  if (typeof document === 'undefined') return { click };
  const element = document.createElement('div');
  const opt = keyedContext(undefined, {});
  fill.call(wrapped(element), item, opt, opt);
  const inThisOpening = (subject: unknown, { trigger, menu }: ContextMenuContext): Element => {
    Object.assign(opt, { subject, trigger, menu });
    return element;
  };
  const isPassive =
    element.querySelector(CONTROL) || /context-menu-not-selectable/.test(element.className + item.className);
  return {
    ...(isPassive ? { type: 'passive' } : { click }),
    content: { component: ElementView, inputs: { element: inThisOpening } },
  };
}
