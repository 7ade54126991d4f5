import type { Level, MenuHandle } from 'ngx-context-menu-kit/private/engine';
import { consume, listen } from 'ngx-context-menu-kit/private/front';
import { openLink } from 'ngx-context-menu-kit/private/items';

/** The key that shows an alternate is not meant for its link, which Alt would download and Shift open in a window. */
export function followLinksPlainly(menu: MenuHandle, level: Level): void {
  // A click that reaches the list has passed the gate, on the panel around it.
  const onClick = (event: MouseEvent): void => {
    const row = level.cursor.slotAt(event)?.row;
    const isHeldForSwap = (event.altKey || event.shiftKey) && !event.ctrlKey && !event.metaKey;
    if (!isHeldForSwap || !row?.first || !row.state.href || row.hasChildren) return;
    consume(event);
    menu.picks.run(level, row, event, openLink);
  };
  level.lifetime.add(listen(level.panel.list, 'click', onClick));
}
