import {
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  type TemplateRef,
  untracked,
} from '@angular/core';
import type { ContextMenuIcon } from 'ngx-context-menu-kit';
import { sameList } from 'ngx-context-menu-kit/private/front';
import type { IconParts, Row } from 'ngx-context-menu-kit/private/rows';
import { ICON_STYLES } from './icon-styles';
import { IconView } from './icon-view';

const boundTemplates = /* @__PURE__ */ new WeakMap<Row, [key: unknown[], bound: TemplateRef<unknown>]>();

/** A row's icon. A template is bound to the row, so that it has the record as it does in a menu. */
export function iconOf(icon: IconParts, row: Row): ContextMenuIcon | undefined {
  const { template } = icon;
  if (icon.url || icon.ligature || icon.component) return icon as ContextMenuIcon;
  if (!template) return icon.class ?? undefined;
  const context = { ...row.templateContext };
  const key = [template, context.subjects];
  const known = boundTemplates.get(row);
  if (known && sameList(known[0], key)) return known[1];
  const bound = Object.assign(Object.create(template), {
    createEmbeddedView: () => template.createEmbeddedView(context),
  });
  boundTemplates.set(row, [key, bound]);
  return bound;
}

/** Draws any form of an item's `icon` inside its element, at that element's font size, and hides it from screen readers. */
@Directive({
  selector: '[contextMenuIcon]',
  host: { class: 'ngx-contextmenu-action-icon', 'aria-hidden': 'true' },
})
export class ContextMenuIconDirective {
  /** The icon. With none, the element is empty. */
  readonly contextMenuIcon = input<ContextMenuIcon | null>();

  constructor() {
    inject(ICON_STYLES);
    const view = new IconView(inject(ElementRef).nativeElement, inject(Injector));
    inject(DestroyRef).onDestroy(() => view.destroy());
    effect(() => {
      const icon = this.contextMenuIcon() ?? undefined;
      untracked(() => view.show(icon));
    });
  }
}
