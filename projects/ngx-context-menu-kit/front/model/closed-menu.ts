import type { ContextMenuRef } from './events';

const nothing = (): void => undefined;

/** The handle that an item's functions get when no menu is open. */
export function closedMenu(subject: unknown, subjects = listOf(subject)): ContextMenuRef {
  return {
    subject,
    subjects,
    closed: Promise.resolve({ eventType: 'cancel' }),
    close: nothing,
    reposition: nothing,
    refresh: nothing,
    highlight: nothing,
    next: nothing,
    previous: nothing,
  };
}

/** A subject as `subjects`, where there is no selection. */
export function listOf(subject: unknown): unknown[] {
  return subject === undefined || subject === null ? [] : [subject];
}
