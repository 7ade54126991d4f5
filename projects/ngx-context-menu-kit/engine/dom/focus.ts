import { ancestry } from 'ngx-context-menu-kit/front';

/** The element that has focus, also when it is in a shadow root or a same-origin iframe. */
export function focusedElement(): HTMLElement | null {
  let element = document.activeElement;
  for (
    let inner;
    (inner = (element?.shadowRoot ?? (element as HTMLIFrameElement | null)?.contentDocument)?.activeElement);
  )
    element = inner;
  return element as HTMLElement | null;
}

export function hasFocusWithin(element: Element | undefined): boolean {
  return !!element && ancestry(focusedElement()).includes(element);
}
