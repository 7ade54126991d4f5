import { create } from '../dom/element';
import type { MenuPanel } from './menu-panel';
import type { Slot } from './slot';

/**
 * Names a submenu after its item. Orca says a bare "menu" if the name comes from the item that it has just read, or
 * equals it. So this one comes from that item's `li`, and ends in a space that browsers keep.
 */
export function nameAfter({ element, id }: Slot, panel: MenuPanel): void {
  const space = Object.assign(create('span'), {
    hidden: true,
    id: `${panel.id}-space`,
    textContent: '\u00a0',
  });
  panel.element.append(space);
  element.id = `${id}-row`;
  panel.labelledBy = `${element.id} ${space.id}`;
}
