import { USABLE_CONTROL } from './controls';
import type { Slot } from './slot';

/**
 * A screen reader in a menu reads only what takes focus. So a passive row with no control, such as "Owner: Sam",
 * describes the next item, or at the end of the menu the last one. The rows must have been drawn.
 */
export function attachNotes(slots: readonly Slot[]): void {
  const items: [item: Slot, notes: string[]][] = [];
  const notes: string[] = [];
  for (const slot of slots) {
    if (slot.row.isAction) items.push([slot, notes.splice(0)]);
    else if (slot.row.type === 'passive' && !slot.body?.querySelector(USABLE_CONTROL)) notes.push(slot.id);
  }
  items.at(-1)?.[1].push(...notes);
  for (const [item, ids] of items) {
    item.notes = ids;
    item.drawAttributes();
  }
}
