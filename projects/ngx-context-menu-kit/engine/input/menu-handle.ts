import type { ContextMenuCloseReason, OpenRequest, Settings } from 'ngx-context-menu-kit/front';
import type { Subscription } from 'rxjs';
import type { Level } from '../levels/level';
import type { LevelChain } from '../levels/level-chain';
import type { Row } from '../rows/row';

/** An opening, as the code that listens for input sees it. */
export interface MenuHandle {
  readonly request: OpenRequest;
  readonly chain: LevelChain;
  readonly settings: Settings;
  readonly trigger?: Element;
  /** Ends when the menu closes. */
  readonly lifetime: Subscription;
  /** Whether an item's action is running now. */
  readonly isRunning: boolean;
  /** Listens until the menu closes, and first: on the app's window and those of the iframes around the trigger. */
  on<E extends Event>(types: string, handler: (event: E) => void): void;
  run(level: Level, row: Row, event: Event): void;
  close(reason: ContextMenuCloseReason, event?: Event): void;
  reposition(): void;
}
