import type { ContextMenuRef } from './events';

const nothing = (): void => undefined;

/** The handle that an item's functions get when no menu is open. */
export function closedMenu(subject: unknown): ContextMenuRef {
  return {
    subject,
    closed: Promise.resolve({ eventType: 'cancel' }),
    close: nothing,
    reposition: nothing,
    refresh: nothing,
    highlight: nothing,
    next: nothing,
    previous: nothing,
  };
}
