import { untracked } from '@angular/core';
import type { CloseContextMenuEvent, ContextMenuRef } from 'ngx-context-menu-kit/front';
import type { Opening } from './opening';

/** The app's handle on an opening. It shows nothing of the opening but the public methods. */
export function createRef(menu: Opening, closed: Promise<CloseContextMenuEvent>): ContextMenuRef {
  const whileOpen = (run: () => void): void => {
    if (menu.state === 'open') untracked(run);
  };
  const step = (direction: 1 | -1): void =>
    whileOpen(() =>
      menu.chain.highlight(menu.chain.current, menu.chain.current.cursor.step(direction), undefined, true),
    );

  return {
    get subject(): unknown {
      return menu.context.subject;
    },
    get subjects(): unknown[] {
      return menu.context.subjects ?? [];
    },
    closed,
    close: () => menu.close('api'),
    reposition: () => menu.reposition(),
    refresh: () => whileOpen(() => menu.refresh()),
    next: () => step(1),
    previous: () => step(-1),
    highlight: (id) =>
      whileOpen(() => {
        for (const level of [...menu.chain.levels].reverse()) {
          const row = level.cursor.stops.find(({ item }) => item.id === id);
          if (row) return menu.chain.highlight(level, row, undefined, true);
        }
      }),
  };
}
