import type { ContextMenuCloseReason, OpenRequest, Settings } from 'ngx-context-menu-kit/front';
import type { Row, RowList } from 'ngx-context-menu-kit/rows';
import type { Subscription } from 'rxjs';
import type { Level } from '../levels/level';
import type { LevelChain } from '../levels/level-chain';

/** What a feature adds to one opening. It ends what it starts through the menu's `lifetime`. */
export interface Extension {
  /** A level is on screen. */
  levelShown?(level: Level): void;
  /** Gets a key before the menu does. `true` keeps it from the menu and from later features. */
  takesKey?(event: KeyboardEvent): boolean;
}

/** An opening, as the code that listens for input sees it. */
export interface MenuHandle {
  readonly request: OpenRequest;
  readonly chain: LevelChain;
  readonly settings: Settings;
  readonly trigger?: Element;
  readonly extensions: readonly Extension[];
  /** Ends when the menu closes. */
  readonly lifetime: Subscription;
  /** Whether an item's action is running now. */
  readonly isRunning: boolean;
  /** Listens until the menu closes, and first: on the app's window and those of the iframes around the trigger. */
  on<E extends Event>(types: string, handler: (event: E) => void): void;
  /** `home` is the list that the row comes from, if that is not the level's. */
  run(level: Level, row: Row, event: Event, home?: RowList): void;
  close(reason: ContextMenuCloseReason, event?: Event): void;
  reposition(): void;
}
