import { USABLE_CONTROL } from './controls';
import type { Slot } from './slot';

/**
 * A screen reader in a menu reads only what takes focus. So a passive row with no control, such as "Owner: Sam",
 * describes the next item, or at the end of the menu the last one. The rows must have been drawn.
 */
export function attachNotes(slots: readonly Slot[]): void {
  const items: Slot[] = [];
  let waiting: string[] = [];
  for (const slot of slots) {
    if (slot.row.isAction) {
      slot.notes = waiting;
      waiting = [];
      items.push(slot);
    } else if (isNote(slot)) {
      waiting.push(slot.id);
    }
  }
  items.at(-1)?.notes.push(...waiting);
  for (const item of items) item.drawAttributes();
}

function isNote({ row, body }: Slot): boolean {
  return row.type === 'passive' && !body?.querySelector(USABLE_CONTROL);
}
