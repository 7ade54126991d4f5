import type { ContextMenuCloseReason } from '../model/events';
import type { Row } from '../model/row';
import type { Settings } from '../model/settings';
import type { LevelChain } from './level-chain';
import type { OpenLevel } from './open-level';
import type { OpenRequest } from './request';

/** An open menu, as the code that listens for input sees it. */
export interface MenuHandle {
  readonly request: OpenRequest;
  readonly document: Document;
  readonly chain: LevelChain;
  readonly settings: Settings;
  readonly trigger?: Element;
  /** Whether an item's action is running now. */
  readonly isRunning: boolean;
  run(level: OpenLevel, row: Row, event: Event): void;
  close(reason: ContextMenuCloseReason, event?: Event): void;
  reposition(): void;
}

/** Runs a row, or opens its submenu. `enter` moves the highlight into that submenu, as a key does. */
export function activate(menu: MenuHandle, level: OpenLevel, row: Row, event: Event, enter: boolean): void {
  if (!row.isAction || !row.state.enabled) return;
  if (row.hasChildren) {
    const submenu = menu.chain.openSubmenu(level, row, event);
    if (submenu && enter) menu.chain.highlight(submenu, submenu.view.initial, event, true);
  } else if (row.state.href && !/click/.test(event.type)) {
    // Only a click follows a link. This one comes back here and runs the row.
    const { ctrlKey, metaKey, shiftKey } = event as KeyboardEvent;
    const click = new MouseEvent('click', { bubbles: true, cancelable: true, ctrlKey, metaKey, shiftKey });
    level.panel.slotOf(row)?.body?.dispatchEvent(click);
  } else {
    menu.run(level, row, event);
  }
}
