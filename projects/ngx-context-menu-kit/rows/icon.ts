import { TemplateRef } from '@angular/core';
import { type ContextMenuIcon, isString } from 'ngx-context-menu-kit/front';

/** Any form of an item's `icon`, in one shape. */
export interface IconParts {
  url?: string;
  class?: string;
  ligature?: string;
  template?: TemplateRef<unknown>;
}

export function iconParts(icon: ContextMenuIcon | undefined): IconParts {
  if (!icon || isString(icon)) return { class: icon };
  return icon instanceof TemplateRef ? { template: icon } : icon;
}

/** What draws an icon that is no template, in a menu and in a toolbar. A server has no global document. */
export function iconElement(
  { url, class: className, ligature }: IconParts,
  document: Document,
): HTMLElement | undefined {
  if (url) return Object.assign(document.createElement('img'), { alt: '', src: url });
  if (!className && !ligature) return undefined;
  return Object.assign(document.createElement('i'), {
    className: className ?? '',
    textContent: ligature ?? '',
  });
}
