import { ancestry } from 'ngx-context-menu-kit/private/front';

/** The element that has focus, also when it is in a shadow root or a same-origin iframe. */
export function focusedElement(): HTMLElement | null {
  let element = document.activeElement;
  let inner = focusedInside(element);
  while (inner) {
    element = inner;
    inner = focusedInside(element);
  }
  return element as HTMLElement | null;
}

function focusedInside(element: Element | null): Element | null | undefined {
  const root = element?.shadowRoot ?? (element as HTMLIFrameElement | null)?.contentDocument;
  return root?.activeElement;
}

export function hasFocusWithin(element: Element | undefined): boolean {
  return !!element && ancestry(focusedElement()).includes(element);
}
