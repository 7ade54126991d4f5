import { Subscription } from 'rxjs';
import { listen } from '../dom/listen';
import type { MenuOpener } from '../overlay/menu-opener';
import type { Dispatch } from './gesture';
import { type Match, originOf } from './trigger';

/** Takes the events of one gesture from the document to the trigger whose menu should open. */
export class Dispatcher implements Dispatch {
  constructor(
    private readonly gesture: string,
    readonly opener: MenuOpener,
    readonly matches: (event: Event) => Match[],
  ) {}

  /**
   * Each trigger gets a listener for this one event, so that the order of handlers and `stopPropagation`
   * work as if it had always had one.
   */
  offer(event: Event, wants: (match: Match) => boolean = () => true): void {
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
        const isTaken =
          this.opener.active?.request.event === event ||
          (wants(match) && this.take(event, matches.slice(index)));
        if (isTaken || index === matches.length - 1) listeners.unsubscribe();
      };
      listeners.add(listen(match.node, event.type, onArrival, false));
    });
  }

  openLater(event: Event, matches: Match[]): void {
    matches.some(
      (match, index) => match.node.isConnected && this.open(event, matches.slice(index)) !== 'outer',
    );
  }

  isOpen({ trigger, element }: Match): boolean {
    const { active } = this.opener;
    return active?.request.owner === trigger && active.trigger === element;
  }

  /** Tells whether the search for a trigger ends here. */
  private take(event: Event, matches: Match[]): boolean {
    const { nativeKey, propagate } = matches[0].settings;
    if (event.type === 'contextmenu' && nativeKey && (event as MouseEvent)[`${nativeKey}Key`]) return true;
    const outcome = this.open(event, matches);
    // Hover and focus only watch: the click or the focus is still the page's.
    const isWatching = /^(hover|focus)$/.test(this.gesture) && event.type !== 'keydown';
    if (outcome === 'taken' && !isWatching) {
      event.preventDefault();
      if (!propagate) event.stopPropagation();
    }
    return outcome !== 'outer';
  }

  private open(event: Event, matches: Match[]): 'taken' | 'outer' | 'native' {
    const [{ trigger, settings }] = matches;
    const origins = (settings.inherit ? matches : [matches[0]]).map(originOf);
    try {
      const outcome = this.opener.open({
        origins: () => origins.map((origin) => origin()),
        event,
        options: trigger.contextMenuOptions,
        gesture: this.gesture,
        owner: trigger,
      });
      return outcome !== 'empty' || settings.fallback === 'nothing' ? 'taken' : settings.fallback;
    } catch (error) {
      this.opener.report(error);
      return 'native';
    }
  }
}
