const TEXT_FIELD =
  'textarea, input:not([type=checkbox], [type=radio], [type=button], [type=submit], [type=reset], [type=range])';

/** A node and what it is drawn inside, from the inside out, through slots and shadow roots. */
export function ancestry(node: Node | null | undefined): Node[] {
  const nodes: Node[] = [];
  for (
    ;
    node;
    node =
      (node as Element).assignedSlot ??
      node.parentNode ??
      (node.nodeType === 11 ? (node as ShadowRoot).host : null)
  ) {
    nodes.push(node);
  }
  return nodes;
}

/** The element that has focus, also when it is in a shadow root. */
export function focusedElement(document: Document): HTMLElement | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

export function hasFocusWithin(element: Element | undefined): boolean {
  return !!element && ancestry(focusedElement(element.ownerDocument)).includes(element);
}

export function isTextField(element: Element | null): boolean {
  return !!((element as HTMLElement | null)?.isContentEditable || element?.matches?.(TEXT_FIELD));
}
