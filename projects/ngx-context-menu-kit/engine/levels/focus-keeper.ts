import { isTextField, listen, targetOf } from 'ngx-context-menu-kit/front';
import { focusedElement } from '../dom/focus';

/**
 * Moves focus into the menu and back. The system's menu takes no focus, so a form control must not see this one do
 * so: it would count as touched, or commit its text. It hears of leaving only once focus has really gone elsewhere.
 */
export class FocusKeeper {
  /** Where focus goes back to. */
  previous = focusedElement();
  /** Set once the page's text selection has been taken away, by WebKit or by a feature's field. */
  restoreSelection?: () => void;
  /** What the control would have heard when focus went to the menu. */
  #withheld: Event[] = [];

  readonly enter = (element: HTMLElement): void => {
    const events = this.#focusUnseen(element, 'change blur focusout');
    if (events.length) this.#withheld = events;
  };

  /** Takes what has focus now for the place to go back to. */
  notePrevious(): void {
    const focused = focusedElement();
    if (focused === this.previous) return;
    this.previous = focused;
    this.restoreSelection = undefined;
  }

  giveBack(): void {
    const { previous } = this;
    if (!previous) return;
    this.#focusUnseen(previous, this.#withheld.length ? 'focus focusin' : '');
    if (focusedElement() === previous) this.settle();
  }

  /** Tells the control what it has missed, if focus is neither in the menu nor back with it. */
  settle(): void {
    const control = this.previous as HTMLElement;
    const events = this.#withheld.splice(0);
    if (!events.length) return;
    if (focusedElement() === control)
      return events[0].type === 'change' ? changeOnBlur(control, events[0]) : undefined;
    for (const event of events) resend(control, event);
  }

  #focusUnseen(element: HTMLElement, types: string): Event[] {
    const { previous } = this;
    const events: Event[] = [];
    const hide = (event: Event): void => {
      if (targetOf(event) !== previous) return;
      event.stopImmediatePropagation();
      events.push(event);
    };
    const isControl = isTextField(previous) || previous?.matches('input, select, [role=combobox]');
    const stop = listen(isControl && types ? previous?.ownerDocument.defaultView : null, types, hide);
    this.#focusKeepingSelection(element);
    stop();
    return events;
  }

  /** WebKit drops the page's selection whenever focus moves, and an item such as Quote reads it. */
  #focusKeepingSelection(element: HTMLElement): void {
    const selection = getSelection();
    const { anchorNode, anchorOffset = 0, focusNode, focusOffset = 0 } = selection ?? {};
    const from = focusedElement();
    element.focus({ preventScroll: true });
    if (!anchorNode || !focusNode || selection?.rangeCount || from?.matches('input, textarea')) return;
    const restore = (): void => selection?.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset);
    // Selecting in an editor would take focus back there.
    if (from?.isContentEditable) this.restoreSelection ??= restore;
    else restore();
  }
}

/** The browser takes the change for told, and will tell again only if there is more typing. */
function changeOnBlur(control: HTMLElement, change: Event): void {
  const stop = listen(control, 'change blur', ({ type }) => {
    stop();
    if (type === 'blur') resend(control, change);
  });
}

function resend(control: HTMLElement, { type, bubbles, composed }: Event): void {
  const relatedTarget = focusedElement();
  control.dispatchEvent(
    new (type === 'change' ? Event : FocusEvent)(type, { bubbles, composed, relatedTarget }),
  );
}
