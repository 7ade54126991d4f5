import { untracked } from '@angular/core';
import type { CloseContextMenuEvent, ContextMenuRef, ItemContext } from 'ngx-context-menu-kit/private/front';
import type { LevelChain } from '../levels/level-chain';

/** The part of an opening that the app's handle controls. */
interface Controlled {
  readonly isOpen: boolean;
  readonly context: ItemContext;
  readonly chain: LevelChain;
  close(reason: 'api'): void;
  reposition(): void;
  refresh(): void;
}

/** The app's handle on an opening. It shows nothing of the opening but the public methods. */
export function createRef(menu: Controlled, closed: Promise<CloseContextMenuEvent>): ContextMenuRef {
  const whileOpen = (run: () => void): void => {
    if (menu.isOpen) untracked(run);
  };
  const step = (direction: 1 | -1): void => {
    const level = menu.chain.current;
    menu.chain.highlight(level, level.cursor.step(direction), undefined, true);
  };
  const highlight = (id: unknown): void => {
    for (const level of [...menu.chain.levels].reverse()) {
      const row = level.cursor.stops.find(({ item }) => item.id === id);
      if (row) return menu.chain.highlight(level, row, undefined, true);
    }
  };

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
    next: () => whileOpen(() => step(1)),
    previous: () => whileOpen(() => step(-1)),
    highlight: (id) => whileOpen(() => highlight(id)),
  };
}
