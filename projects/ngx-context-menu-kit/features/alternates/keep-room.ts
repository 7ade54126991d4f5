import type { Level, Slot, Tools } from 'ngx-context-menu-kit/private/engine';
import type { Row } from 'ngx-context-menu-kit/private/rows';
import { partnerOf } from './pairs';

/** Draws the hidden row of each pair, unseen, in the place of the one that shows. A swap then changes no size. */
export function keepRoom({ panel, lifetime }: Level, { Slot }: Tools): void {
  /** The hidden partner of each row that has been read. */
  const partners = new WeakMap<Row, Row>();
  /** By the slot that shows. */
  const unseen = new Map<Slot, Slot>();

  const remove = (shown: Slot): void => {
    unseen.get(shown)?.body?.remove();
    unseen.get(shown)?.dispose();
    unseen.delete(shown);
    shown.element.removeAttribute('data-paired');
  };

  const draw = (shown: Slot, partner: Row): void => {
    const slot = unseen.get(shown) ?? new Slot(partner, `${shown.id}-unseen`, panel);
    unseen.set(shown, slot);
    slot.row = partner;
    slot.draw();
    const body = slot.body as HTMLElement;
    // The room for its columns is set on its own `li`, which stays out of the page.
    body.style.cssText = `--_keys: initial; ${slot.element.style.cssText}`;
    body.setAttribute('inert', '');
    body.setAttribute('aria-hidden', 'true');
    shown.element.setAttribute('data-paired', '');
    if (!body.isConnected) shown.element.append(body);
  };

  const addColumnsOf = (partner: Row): void => {
    const { outline } = panel;
    outline.hasIcons ||= !!partner.item.icon;
    outline.hasChecks ||= partner.isCheckable;
    outline.hasSubmenus ||= partner.hasChildren;
    panel.keepRoomForSpinner(partner);
  };

  panel.hooks.push({
    decorate(row) {
      const partner = partnerOf(row);
      partners.delete(row);
      if (!partner || panel.rowList.rows.includes(partner)) return;
      partners.set(row, partner);
      partner.read();
      if (!panel.hooks.some(({ isApart }) => isApart?.(row))) addColumnsOf(partner);
    },
    rowsDrawn() {
      for (const shown of unseen.keys()) {
        if (panel.slotOf(shown.row) !== shown || !partners.has(shown.row)) remove(shown);
      }
      for (const shown of panel.slots) {
        const partner = partners.get(shown.row);
        if (partner) draw(shown, partner);
      }
    },
  });
  lifetime.add(() => unseen.forEach((slot) => slot.dispose()));
}
