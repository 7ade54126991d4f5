import { ancestry, isElement, type Point } from 'ngx-context-menu-kit/private/front';

export interface Size {
  width: number;
  height: number;
}

export type Box = Point & Size;

export function contains({ x, y, width, height }: Box, point: Point): boolean {
  return point.x >= x && point.x < x + width && point.y >= y && point.y < y + height;
}

/** The CSS zoom that applies to an element. Older WebKit has no `currentCSSZoom`. */
export function zoomOf(element: Element): number {
  const multiply = (zoom: number, node: Node): number =>
    zoom * ((isElement(node) && Number(getComputedStyle(node).zoom)) || 1);
  return element.currentCSSZoom ?? ancestry(element).reduce(multiply, 1);
}

/**
 * The place in the app's viewport of an element, or of a rectangle in it.
 * WebKit without `currentCSSZoom` measures in the element's own zoomed pixels.
 */
export function boxOf(element: Element, rect = element.getBoundingClientRect()): Box {
  const zoom = element.currentCSSZoom ? 1 : zoomOf(element);
  const { x, y } = frameOffset(element);
  return {
    x: x + rect.left * zoom,
    y: y + rect.top * zoom,
    width: rect.width * zoom,
    height: rect.height * zoom,
  };
}

/** Where the viewport of a node's iframe begins in the app's. */
export function frameOffset(node: Node | null | undefined): Point {
  const owner = node?.ownerDocument;
  const frame = owner !== document && owner?.defaultView?.frameElement;
  if (!frame) return { x: 0, y: 0 };
  const { x, y } = boxOf(frame);
  const { paddingLeft, paddingTop } = getComputedStyle(frame);
  return {
    x: x + frame.clientLeft + parseFloat(paddingLeft),
    y: y + frame.clientTop + parseFloat(paddingTop),
  };
}
