import { listen } from 'ngx-context-menu-kit/private/front';
import type { Row } from 'ngx-context-menu-kit/private/rows';
import { isSentToRoot } from '../dom/hit';
import type { Level } from '../levels/level';
import type { MenuHandle } from './menu-handle';

type OnLevel = (types: string, handler: (event: PointerEvent, row: Row | undefined) => void) => void;

/** Gives the way to hear the events on a level, after its content has, until the level closes. */
export function listenOnLevel({ chain }: MenuHandle, level: Level): OnLevel {
  return (types, handler) => {
    const onPanel = (event: PointerEvent): void => handler(event, level.cursor.slotAt(event)?.row);
    const onRoot = (event: PointerEvent): void => {
      if (isSentToRoot(event) && chain.levelAt(event) === level) onPanel(event);
    };
    level.lifetime.add(listen(level.panel.element, types, onPanel, false));
    level.lifetime.add(listen(document.documentElement, types, onRoot, false));
  };
}
