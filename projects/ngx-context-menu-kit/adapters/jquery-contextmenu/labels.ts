import type { ContextMenuItem } from 'ngx-context-menu-kit';
import { ElementView } from './element-view';
import type { KeyedItem } from './types';
import { elementsOf, labelMarkup } from '../shared/label-markup';

/** What an item says. contextMenuCommon calls it `label`, and also takes an element, or a pair with a shortcut. */
export function keyedLabel(item: KeyedItem): ContextMenuItem {
  const [label, hint] = partsOf(item);
  const [element] = elementsOf(label);
  return {
    ...(item.isHtmlName
      ? { content: labelMarkup(() => label) }
      : element
        ? { content: { component: ElementView, inputs: { element } } }
        : { text: `${label ?? ''}` }),
    ...(!!hint && { shortcut: () => textOf(hint) }),
  };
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
