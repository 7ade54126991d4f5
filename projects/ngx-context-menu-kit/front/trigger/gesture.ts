import type { Injector } from '@angular/core';
import type { MenuState } from '../core/menu-state';
import type { GestureTraits } from '../core/request';
import type { Features } from '../model/feature';
import type { Match } from './trigger';

/** What a gesture works with. */
export interface Dispatch {
  /** The app's root injector. */
  readonly injector: Injector;
  readonly state: MenuState;
  /** The triggers with this gesture that the event passes, innermost first. */
  matches(event: Event): Match[];
  /** Every trigger that the event passes, whatever its gestures. */
  allMatches(event: Event): Match[];
  /** Offers the event to each trigger as it gets there, until one takes it. `wants` can pass a trigger over. */
  offer(event: Event, wants?: (match: Match) => boolean): void;
  /** Opens the first match's menu for an event that has got to it. Tells whether the search ends there. */
  take(event: Event, matches: Match[]): boolean;
  /** Calls `handle` as the event gets to each trigger, until it gives true. It gets that trigger and those outside it. */
  meet(event: Event, handle: (matches: Match[]) => boolean): void;
  /** Opens the first of these menus that has something to show, after the event is over. */
  openLater(event: Event, matches: Match[]): void;
  /** Whether the menu of this match is the one that is open. */
  isOpen(match: Match): boolean;
}

/** The hook that triggers call. */
export interface TriggerFeatures extends Features {
  /** Every trigger with this feature listens for it. */
  gesture?: Gesture;
}

/** One way of opening a menu. */
export interface Gesture extends GestureTraits {
  /** Chooses among the triggers that an event passes. Default: those whose `openOn` names this gesture. */
  select?(dispatch: Dispatch, event: Event): Match[];
  /** Gives a handler for each type of event that it needs from the document. */
  listen(dispatch: Dispatch): Record<string, (event: never) => void>;
}
