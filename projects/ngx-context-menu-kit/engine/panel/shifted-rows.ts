import type { Slot } from './slot';

/**
 * Under `track $index`, Angular gives a template another item and tells nobody. It shows in a label that has moved
 * from one row to another. Where a row's functions cannot be compared, any new label counts.
 */
export function renewShiftedRows(slots: readonly Slot[], before: readonly (string | undefined)[]): void {
  slots.forEach(({ row, label }, index) => {
    const was = before[index];
    if (!was || was === label) return;
    const hasMoved = before.includes(label) || slots.some((slot) => slot.label === was);
    if (row.wasRebound || hasMoved) row.renew();
  });
}
