import { TemplateRef, type Type } from '@angular/core';
import { type ContextMenuIcon, isString } from 'ngx-context-menu-kit/private/front';
import { evaluate, valueOf } from 'ngx-context-menu-kit/private/items';
import type { ReadableRow } from './readable-row';
import { refuseBareComponent, validateIcon } from './validate-icon';

/** Any form of an item's `icon`, in one shape. */
export interface IconParts {
  url?: string;
  class?: string;
  ligature?: string;
  template?: TemplateRef<unknown>;
  component?: Type<unknown>;
  inputs?: Record<string, unknown>;
}

/** A row is read again and again, and a fault of its icon is told once. */
const reported = /* @__PURE__ */ new WeakSet<ReadableRow>();

/** A row's icon as it is now. One that fails is left out, and its item still works. */
export function readIcon(row: ReadableRow): IconParts {
  if (!row.item.icon) return {};
  try {
    return withInputValues(iconParts(chosenIcon(row)), row);
  } catch (error) {
    if (!reported.has(row)) row.context.report?.(error);
    reported.add(row);
    return {};
  }
}

function chosenIcon(row: ReadableRow): ContextMenuIcon | undefined {
  refuseBareComponent(row.item.icon);
  const icon = valueOf(row, 'icon') as ContextMenuIcon | undefined;
  if (!icon || !isString(icon)) return icon;
  return row.source.list.settings.iconFor?.(icon) || icon;
}

function withInputValues(icon: IconParts, { context, item }: ReadableRow): IconParts {
  if (!icon.component) return icon;
  const inputs: IconParts['inputs'] = {};
  for (const name in icon.inputs) inputs[name] = evaluate(icon.inputs[name], context, item);
  return { component: icon.component, inputs };
}

export function iconParts(icon: ContextMenuIcon | undefined): IconParts {
  if (!icon || isString(icon)) return { class: icon };
  if (icon instanceof TemplateRef) return { template: icon };
  validateIcon(icon);
  return icon;
}

/** An icon is drawn anew when one of these changes. A component can be given an input, but cannot have one taken back. */
export function iconIdentity(icon: IconParts): unknown[] {
  return [
    icon.url,
    icon.class,
    icon.ligature,
    icon.template,
    icon.component,
    ...Object.keys(icon.inputs ?? {}),
  ];
}

/** What draws an icon that is no template or component, in a menu and in a toolbar. A server has no global document. */
export function iconElement(
  { url, class: className, ligature }: IconParts,
  document: Document,
): HTMLElement | undefined {
  if (url) return Object.assign(document.createElement('img'), { alt: '', src: url });
  if (!className && !ligature) return undefined;
  const element = document.createElement('i');
  element.className = className ?? '';
  element.textContent = ligature ?? '';
  // A browser's translator would turn a ligature into a word.
  if (ligature) element.setAttribute('translate', 'no');
  return element;
}
