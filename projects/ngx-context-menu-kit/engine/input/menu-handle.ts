import type { ContextMenuCloseReason, OpenRequest, Settings } from 'ngx-context-menu-kit/private/front';
import type { ItemPath, Link } from 'ngx-context-menu-kit/private/items';
import type { Row } from 'ngx-context-menu-kit/private/rows';
import type { Subscription } from 'rxjs';
import type { Level } from '../levels/level';
import type { LevelChain } from '../levels/level-chain';

/** What a feature adds to one opening. It ends what it starts through the menu's `lifetime`. */
export interface Extension {
  /** A level is on screen. Its `panel.hooks` can be added to from now on. */
  levelShown?(level: Level): void;
  /** The root level is on screen, and `opened` has been sent. */
  opened?(): void;
  /** The items have been read again. This may be in the middle of change detection. */
  updated?(): void;
  /** Gets a key before the menu does. `true` keeps it from the menu and from later features. */
  takesKey?(event: KeyboardEvent): boolean;
  /** The same for a key that no feature has taken. */
  takesSpareKey?(event: KeyboardEvent): boolean;
}

/** The way from an open menu to the gate and the runner. */
export interface ItemRunner {
  /** Brings an item's bindings and the whole menu up to date. False if that cannot be done. */
  prepare(path: ItemPath): boolean;
  /**
   * Whether the row is still what the person saw, and the gate lets it run. If the gate must wait for an answer, this
   * gives false, and calls `retry` once that has come and is yes.
   */
  admit(level: Level, row: Row, event: Event, retry: () => void): boolean;
  /** Runs an item for which the gate has just said yes. */
  run(level: Level, path: ItemPath, event: Event, openLink?: (link: Link) => void): void;
}

/** An opening, as the code that listens for input sees it. */
export interface MenuHandle {
  readonly request: OpenRequest;
  readonly chain: LevelChain;
  readonly settings: Settings;
  readonly trigger?: Element;
  readonly extensions: readonly Extension[];
  readonly picks: ItemRunner;
  /** Ends when the menu closes. */
  readonly lifetime: Subscription;
  /** Whether an item's action is running now. */
  readonly isRunning: boolean;
  /** Listens until the menu closes, and first: on the app's window and those of the iframes around the trigger. */
  on<E extends Event>(types: string, handler: (event: E) => void): void;
  close(reason: ContextMenuCloseReason, event?: Event): void;
  reposition(): void;
}
