import { isTextField, listen, targetOf } from 'ngx-context-menu-kit/private/front';
import { focusedElement } from '../dom/focus';
import { notePageSelection, type PageSelection } from '../dom/page-selection';

/**
 * Moves focus into the menu and back. The system's menu takes no focus, so a form control must not see this one do
 * so: it would count as touched, or commit its text. It hears of leaving only once focus has really gone elsewhere.
 */
export class FocusKeeper {
  /** Where focus goes back to. */
  previous = focusedElement();
  /** The page's selection, once WebKit or a feature's field has taken it away. It goes back with focus. */
  lostSelection?: PageSelection;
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
    this.lostSelection = undefined;
  }

  /** Notes the selection that a field in the menu would take away, if it is worth putting back. */
  noteSelection(): PageSelection | undefined {
    const selection = notePageSelection(this.previous);
    // Putting back a caret that only a click has left would keep Orca from saying where focus went.
    return selection?.hasText || this.previous?.isContentEditable ? selection : undefined;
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
    if (focusedElement() !== control) {
      for (const event of events) resend(control, event);
    } else if (events[0].type === 'change') {
      changeOnBlur(control, events[0]);
    }
  }

  /** Moves focus, and gives the events of these types that it has kept from the page's control. */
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
    const from = focusedElement();
    const selection = notePageSelection(from);
    element.focus({ preventScroll: true });
    if (!selection?.isGone()) return;
    // Selecting in an editor would take focus back there.
    if (from?.isContentEditable) this.lostSelection ??= selection;
    else selection.restore();
  }
}

/** Sends a withheld `change` at the next blur. The browser would send another only after more typing. */
function changeOnBlur(control: HTMLElement, change: Event): void {
  const stop = listen(control, 'change blur', ({ type }) => {
    stop();
    if (type === 'blur') resend(control, change);
  });
}

function resend(control: HTMLElement, { type, bubbles, composed }: Event): void {
  const relatedTarget = focusedElement();
  const Type = type === 'change' ? Event : FocusEvent;
  control.dispatchEvent(new Type(type, { bubbles, composed, relatedTarget }));
}
