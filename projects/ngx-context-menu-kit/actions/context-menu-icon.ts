import {
  ApplicationRef,
  computed,
  Directive,
  effect,
  ElementRef,
  inject,
  input,
  TemplateRef,
  untracked,
} from '@angular/core';
import type { ContextMenuIcon } from 'ngx-context-menu-kit';
import { sameList } from 'ngx-context-menu-kit/front';
import { iconElement, type IconParts, iconParts, type Row } from 'ngx-context-menu-kit/rows';

const boundTemplates = /* @__PURE__ */ new WeakMap<Row, [key: unknown[], bound: TemplateRef<unknown>]>();

/** A row's icon. A template is bound to the row, so that it has the record as it does in a menu. */
export function iconOf(icon: IconParts, row: Row): ContextMenuIcon | undefined {
  const { template } = icon;
  if (!template) return icon.url || icon.ligature ? (icon as ContextMenuIcon) : (icon.class ?? undefined);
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

/** Draws any form of an item's `icon` inside its element, and hides that from screen readers. */
@Directive({ selector: '[contextMenuIcon]', host: { 'aria-hidden': 'true' } })
export class ContextMenuIconDirective {
  /** The icon. With none, the element is empty. */
  readonly contextMenuIcon = input<ContextMenuIcon | null>();

  constructor() {
    const host: Element = inject(ElementRef).nativeElement;
    const app = inject(ApplicationRef);
    const parts = computed(() => iconParts(this.contextMenuIcon() ?? undefined), {
      equal: (first, second) => sameList(Object.values(first), Object.values(second)),
    });

    effect((onCleanup) => {
      const { url, template } = parts();
      const element = iconElement(parts(), host.ownerDocument);
      // Also what a server has drawn.
      host.textContent = '';
      if (template) {
        const view = untracked(() => template.createEmbeddedView({}));
        app.attachView(view);
        for (const node of view.rootNodes) host.appendChild(node);
        onCleanup(() => view.destroy());
      } else if (element) {
        host.appendChild(element);
        if (url) element.style.height = '1em';
      }
    });
  }
}
