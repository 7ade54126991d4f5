import { afterNextRender, ElementRef, inject } from '@angular/core';

/**
 * Angular puts a component's styles in the document's head, which does not reach a menu that opens inside a shadow
 * root. This copies those that mention `selector` into the calling component. A clone keeps the CSP nonce.
 */
export function carryStylesIntoShadowRoot(selector: string): void {
  const element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  afterNextRender(() => {
    const { ownerDocument } = element;
    if (element.getRootNode() === ownerDocument) return;
    const styles = [...ownerDocument.head.querySelectorAll('style')];
    element.append(
      ...styles
        .filter((style) => style.textContent?.includes(selector))
        .map((style) => style.cloneNode(true)),
    );
  });
}
