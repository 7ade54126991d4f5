import type { ContextMenuItem } from 'ngx-context-menu-kit';
import { ElementView } from './element-view';
import type { KeyedItem } from './types';
import { elementsOf, labelMarkup } from '../shared/label-markup';

/** What an item says. contextMenuCommon calls it `label`, and also takes an element, or a pair with a shortcut. */
export function keyedLabel(item: KeyedItem): ContextMenuItem {
  const [label, hint] = partsOf(item);
  const fields = bodyOf(label, !!item.isHtmlName);
  if (hint) fields.shortcut = () => textOf(hint);
  return fields;
}

function bodyOf(label: unknown, isHtml: boolean): ContextMenuItem {
  if (isHtml) return { content: labelMarkup(() => label) };
  const [element] = elementsOf(label);
  if (element) return { content: { component: ElementView, inputs: { element } } };
  return { text: `${label ?? ''}` };
}

/** The label as plain text, which is empty if there is none. */
export function labelText(item: KeyedItem): string {
  return textOf(partsOf(item)[0]);
}

export function hasLabel(item: KeyedItem): boolean {
  return partsOf(item).some((part) => (part ?? '') !== '');
}

function partsOf({ name, label }: KeyedItem): unknown[] {
  return [name === '' ? label : (name ?? label)].flat();
}

function textOf(part: unknown): string {
  return elementsOf(part)[0]?.textContent ?? `${part ?? ''}`;
}
