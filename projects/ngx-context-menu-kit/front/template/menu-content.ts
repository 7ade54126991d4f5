import { Directive, ElementRef, type EmbeddedViewRef, inject, TemplateRef } from '@angular/core';
import type { ContextMenuItem } from '../model/item';

/** Each item, by the comment that marks its place in a template. */
export const itemsByAnchor = new WeakMap<Node, ContextMenuItem>();

/** The content of each `<context-menu>`, by its element. */
export const contents = new WeakMap<
  Node,
  Pick<MenuContent, 'findItems'> & { children?: Set<ContextMenuItem> }
>();

/**
 * What stands between the tags of a `<context-menu>`. A content query would miss the items of other views, such as a
 * child component's. So the content is projected into a view that is never in the page, and its nodes are searched.
 * A nested menu keeps its items to itself, because its element is as empty as this one's.
 */
@Directive({ selector: 'ng-template[contextMenuContent]' })
export class MenuContent {
  readonly #template = inject(TemplateRef);
  #view?: EmbeddedViewRef<unknown>;

  constructor() {
    contents.set(inject<ElementRef<Node>>(ElementRef, { skipSelf: true }).nativeElement, this);
  }

  /** In source order. */
  findItems(): ContextMenuItem[] {
    this.#view ??= this.#template.createEmbeddedView({});
    return itemsIn(this.#view.rootNodes);
  }
}

/**
 * For a subclass of the menu, whose own template takes the place of the one above. If that has no `<ng-content>` either,
 * there are no nodes to search, so its children add themselves.
 */
export function useOwnTemplate(element: Node): void {
  const children = new Set<ContextMenuItem>();
  contents.set(element, { children, findItems: () => [...new Set([...itemsIn([element]), ...children])] });
}

function itemsIn(nodes: Node[]): ContextMenuItem[] {
  const items: ContextMenuItem[] = [];
  const search = (node: Node): void => {
    const item = itemsByAnchor.get(node);
    if (item) {
      items.push(item);
      return;
    }
    const { shadowRoot } = node as Element;
    if (shadowRoot) search(shadowRoot);
    for (let child = node.firstChild; child; child = child.nextSibling) search(child);
  };
  nodes.forEach(search);
  return items;
}
