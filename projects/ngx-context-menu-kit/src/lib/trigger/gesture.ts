import type { MenuOpener } from '../overlay/menu-opener';
import type { Match } from './trigger';

/** What a gesture works with. */
export interface Dispatch {
  readonly opener: MenuOpener;
  /** The triggers with this gesture that the event passes, innermost first. */
  matches(event: Event): Match[];
  /** Offers the event to each trigger as it gets there, until one takes it. `wants` can pass a trigger over. */
  offer(event: Event, wants?: (match: Match) => boolean): void;
  /** Opens the first of these menus that has something to show, after the event is over. */
  openLater(event: Event, matches: Match[]): void;
  /** Whether the menu of this match is the one that is open. */
  isOpen(match: Match): boolean;
}

/** One way of opening a menu: a handler for each type of event that it needs from the document. */
export type Gesture = (dispatch: Dispatch) => Record<string, (event: never) => void>;
