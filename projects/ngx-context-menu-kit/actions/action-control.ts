import { effect, ElementRef, inject, type Signal, signal } from '@angular/core';
import { ariaAttributes, linkAttributes, writeAttributes } from './action-attributes';
import type { ContextMenuAction } from './action-types';

/** How a `button` or an `a` stands for an action. */
export class ActionControl {
  readonly #action: Signal<ContextMenuAction | undefined>;
  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #isAnchor = this.#element.localName === 'a';
  readonly #hasFocus = signal(false);
  readonly #runsUnderWay = signal(0);

  constructor(action: Signal<ContextMenuAction | undefined>) {
    this.#action = action;
    const element = this.#element;
    // A button with no type submits its form, and an anchor with no `href` takes no focus.
    const [name, value] = this.#isAnchor ? ['tabindex', '0'] : ['type', 'button'];
    if (!element.hasAttribute(name)) element.setAttribute(name, value);

    effect(() => {
      writeAttributes(element, ariaAttributes(action()));
      if (this.#isAnchor) writeAttributes(element, linkAttributes(action()));
    });
  }

  isRefused(): boolean {
    return !this.#action()?.enabled();
  }

  /** A browser takes focus from a disabled button, and a dialog that the action opened could not give it back. */
  isDisabled(): boolean {
    const staysFocusable = this.#isAnchor || this.#hasFocus() || this.#runsUnderWay() > 0;
    return this.isRefused() && !staysFocusable;
  }

  async onClick(event: MouseEvent): Promise<void> {
    const action = this.#action();
    // After a deletion the selection moves on, and the rest of a double-click would take the next record.
    const isSlip = !!action?.destructive && event.detail > 1;
    if (!action || isSlip) return event.preventDefault();
    this.#runsUnderWay.update((count) => count + 1);
    try {
      await action.run(event);
    } finally {
      this.#runsUnderWay.update((count) => count - 1);
    }
  }

  onKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    // A held Enter would click again and again.
    if (event.repeat) return event.preventDefault();
    const isClickedByBrowser = this.#element.matches('button, [href]');
    if (isClickedByBrowser) return;
    event.preventDefault();
    this.#element.click();
  }

  /** When the window loses focus the element gets a `blur`, though it stays the active one. */
  noteFocus(): void {
    const root = this.#element.getRootNode() as Document | ShadowRoot;
    this.#hasFocus.set(root.activeElement === this.#element);
  }
}
