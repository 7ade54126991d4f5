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

export function setAttribute(element: Element, name: string, value: unknown): void {
  if (value === null || value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
}

/** The CSS zoom that applies to an element. Older WebKit has no `currentCSSZoom`. */
export function zoomOf(element: Element): number {
  const multiply = (zoom: number, node: Node): number =>
    zoom * ((node.nodeType === 1 && Number(getComputedStyle(node as Element).zoom)) || 1);
  return element.currentCSSZoom ?? ancestry(element).reduce(multiply, 1);
}

/** An element's place in the viewport. WebKit without `currentCSSZoom` measures in the element's own zoomed pixels. */
export function rectOf(element: Element): DOMRect {
  const rect = element.getBoundingClientRect();
  const zoom = element.currentCSSZoom ? 1 : zoomOf(element);
  return zoom === 1 ? rect : new DOMRect(rect.x * zoom, rect.y * zoom, rect.width * zoom, rect.height * zoom);
}
