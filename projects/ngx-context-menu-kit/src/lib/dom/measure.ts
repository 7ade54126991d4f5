import { ancestry } from './tree';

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
