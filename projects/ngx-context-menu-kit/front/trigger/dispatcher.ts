import type { Injector } from '@angular/core';
import { Subscription } from 'rxjs';
import { MenuOpener } from '../core/menu-opener';
import { MenuState } from '../core/menu-state';
import { REPORT_ERROR } from '../core/report-error';
import { causeOf } from '../dom/context-menu-event';
import { listen } from '../dom/listen';
import type { Dispatch, Gesture } from './gesture';
import { gesturesOf } from './gestures-of';
import { contextsOf, type Match } from './trigger';

/** Takes the events of one gesture from the document to the trigger whose menu should open. */
export class Dispatcher implements Dispatch {
  readonly state: MenuState;
  readonly #gesture: Gesture;

  constructor(
    gesture: Gesture,
    readonly injector: Injector,
    readonly allMatches: (event: Event) => Match[],
  ) {
    this.state = injector.get(MenuState);
    this.#gesture = gesture;
  }

  matches(event: Event): Match[] {
    const gesture = this.#gesture;
    if (gesture.select) return gesture.select(this, event);
    return this.allMatches(event).filter(({ settings }) => gesturesOf(settings).includes(gesture));
  }

  offer(event: Event, wants: (match: Match) => boolean = () => true): void {
    this.meet(event, (matches) => wants(matches[0]) && this.take(event, matches));
  }

  /**
   * Each trigger gets a listener for this one event, so that the order of handlers and `stopPropagation`
   * work as if it had always had one.
   */
  meet(event: Event, handle: (matches: Match[]) => boolean): void {
    const matches = this.matches(event);
    if (!matches.length) return;
    const listeners = new Subscription();
    // The app may stop the event before it gets to any of them.
    const timer = setTimeout(() => listeners.unsubscribe());
    listeners.add(() => clearTimeout(timer));
    matches.forEach((match, index) => {
      const onArrival = (arrived: Event): void => {
        if (arrived !== event) return;
        // A handler on the way may have opened a menu for this event.
        const isTaken = this.state.active?.request.event === event || handle(matches.slice(index));
        if (isTaken || index === matches.length - 1) listeners.unsubscribe();
      };
      listeners.add(listen(match.node, event.type, onArrival, false));
    });
  }

  openLater(event: Event, matches: Match[]): void {
    matches.some(
      (match, index) => match.node.isConnected && this.#open(event, matches.slice(index)) !== 'outer',
    );
  }

  isOpen({ trigger, element, standsFor }: Match): boolean {
    const { active } = this.state;
    if (standsFor) return active?.request.button === element;
    return active?.request.owner === trigger && active.trigger === element;
  }

  take(event: Event, matches: Match[]): boolean {
    const { propagate } = matches[0].settings;
    const outcome = this.#open(event, matches);
    // Hover and focus only watch: the click or the focus is still the page's.
    const isWatching = this.#gesture.isPassive && event.type !== 'keydown';
    if (outcome === 'taken' && !isWatching) {
      event.preventDefault();
      if (!propagate) event.stopPropagation();
    }
    return outcome !== 'outer';
  }

  #open(event: Event, matches: Match[]): 'taken' | 'outer' | 'native' {
    const [{ trigger, settings, element, standsFor }] = matches;
    try {
      const outcome = this.injector.get(MenuOpener).open({
        contexts: contextsOf(matches),
        event: causeOf(event),
        options: trigger.contextMenuOptions,
        gesture: this.#gesture,
        owner: trigger,
        button: this.#gesture.isButton ? element : undefined,
        anchorElement: standsFor && element,
        fallBack: () => settings.fallback === 'outer' && this.openLater(event, matches.slice(1)),
      });
      if (outcome === 'unavailable') return 'native';
      return outcome !== 'empty' || settings.fallback === 'nothing' ? 'taken' : settings.fallback;
    } catch (error) {
      this.injector.get(REPORT_ERROR)(error);
      return 'native';
    }
  }
}
