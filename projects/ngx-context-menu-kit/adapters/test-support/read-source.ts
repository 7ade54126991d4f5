import type { ContextMenuItem } from 'ngx-context-menu-kit';

/** Reads a Live value or a source function, as an opening on this subject would. */
export function read<V = unknown>(value: unknown, subject?: unknown): V {
  return typeof value === 'function' ? value(subject, {}) : (value as V);
}

export const entriesOf = (source: unknown) =>
  read<(ContextMenuItem | null)[]>(source).filter((entry) => entry !== undefined);

/** A source's texts, with a dash for a separator and a list for a submenu. */
export function outline(source: unknown): unknown[] {
  return entriesOf(source).map((item) => {
    if (!item || item.type === 'separator') return '-';
    return item.children ? [read(item.text), outline(item.children)] : read(item.text);
  });
}
