import type { ContextMenuConfig } from 'ngx-context-menu-kit';
import { causeOf, isElement, type Settings } from 'ngx-context-menu-kit/private/front';
import type { PrimeNgMenu } from './types';
import { contentOf, listenForRecord, rowsAround } from './widgets';

/** What `show()` takes: an event, or an object that the app has made in its place. */
export type ShowEvent = Parameters<PrimeNgMenu['show']>[0];

/** One call of `show()`: where it asks for the menu, and for which record. */
export class ShowCall {
  readonly #event: ShowEvent;
  /** Where the event was heard, which it forgets once it is over. */
  readonly #element: Element | undefined;
  readonly #row: Element | undefined;
  readonly #takeRecord: (() => unknown) | undefined;
  #record: unknown;

  constructor(event: ShowEvent) {
    const { currentTarget, target } = event as Partial<Event>;
    this.#event = event;
    this.#element = [currentTarget, target].find(isElement);
    const row = rowsAround(this.#element).at(0);
    this.#row = row?.element;
    this.#takeRecord = row && listenForRecord(row.widget);
  }

  /** Waits for PrimeNG's select event and for the row's other listeners, where apps change their items. */
  async handlersDone(): Promise<void> {
    await Promise.resolve();
    this.#record = this.#takeRecord?.();
    // Microtasks run between the listeners of a person's event.
    const isStillDispatched = isEvent(this.#event) && this.#event.eventPhase !== Event.NONE;
    if (isStillDispatched) await new Promise((resolve) => setTimeout(resolve));
  }

  /** The event and the anchor to open with. An `anchor` among the app's options wins. */
  position(): Pick<ContextMenuConfig, 'event' | 'anchor'> {
    const event = this.#event;
    if (!isEvent(event)) return { anchor: pointOnPage(event) ?? this.#element };
    const cause = causeOf(event);
    const content = cause.type === 'keydown' && this.#row ? contentOf(this.#row) : null;
    return { event: cause, anchor: content ?? undefined };
  }

  /** A row whose record is not known has none, so that it never stands for the selection. */
  subject({ subjectFor, selection }: Settings): Pick<ContextMenuConfig, 'subject'> {
    const element = this.#row ?? this.#element;
    if (subjectFor && element) return { subject: subjectFor(element) };
    if (!this.#row) return {};
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && selection && this.#record === undefined) {
      console.warn(
        'ngx-context-menu-kit: show() was called in a row that PrimeNG did not name, so the menu has no record. Give injectPrimeNgMenu() a subjectFor.',
      );
    }
    return { subject: this.#record };
  }
}

/** An event of another frame is no instance of this one's `Event`. */
export function isEvent(event: ShowEvent): event is Event {
  return 'composedPath' in event;
}

function pointOnPage({ pageX, pageY }: Partial<MouseEvent>): { x: number; y: number } | undefined {
  if (pageX === undefined || pageY === undefined) return undefined;
  return { x: pageX - scrollX, y: pageY - scrollY };
}
