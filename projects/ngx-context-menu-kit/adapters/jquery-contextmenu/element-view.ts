import {
  type AfterViewInit,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  Input,
  type OnDestroy,
} from '@angular/core';
import { pageJQuery } from './jquery';

/**
 * Shows an element of the app's own in a row, listeners and all. The element gets the events that jQuery contextMenu
 * sends to a row: `contextmenu:focus`, `contextmenu:blur` and, for jQuery's listeners, `keydown`.
 */
@Component({
  selector: 'context-menu-element',
  template: '',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ElementView implements AfterViewInit, OnDestroy {
  readonly #host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  #isHighlighted = false;
  #stop?: () => void;

  @Input()
  set element(element: Element) {
    this.#host.replaceChildren(element);
  }

  ngAfterViewInit(): void {
    const row = this.#host.closest('li');
    if (!row) return;
    const follow = (): void => this.#highlight(row.classList.contains('active'));
    const observer = new MutationObserver(follow);
    observer.observe(row, { attributeFilter: ['class'] });
    // The menu's keys go no further than the window.
    const onKey = (event: KeyboardEvent): void => this.#passOn(event, row);
    window.addEventListener('keydown', onKey, true);
    this.#stop = () => {
      observer.disconnect();
      window.removeEventListener('keydown', onKey, true);
    };
    follow();
  }

  ngOnDestroy(): void {
    this.#stop?.();
    this.#highlight(false);
  }

  #highlight(isHighlighted: boolean): void {
    if (isHighlighted === this.#isHighlighted) return;
    this.#isHighlighted = isHighlighted;
    this.#host.firstChild?.dispatchEvent(new Event(`contextmenu:${isHighlighted ? 'focus' : 'blur'}`));
  }

  /** Focus is on the item around the element. A key sent again through the DOM would reach the menu twice. */
  #passOn(event: KeyboardEvent, row: Element): void {
    const path = event.composedPath();
    if (!this.#isHighlighted || !path.includes(row) || path.includes(this.#host)) return;
    const jQuery = pageJQuery();
    jQuery?.(this.#host.firstChild).triggerHandler(jQuery.Event(event));
  }
}
