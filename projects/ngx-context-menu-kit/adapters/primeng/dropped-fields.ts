import { ITEM_FIELDS, ROUTER_EXTRAS } from './item-fields';
import type { PrimeNgItem } from './types';

const MARKUP = /<\/?[a-z]|&#?\w+;/i;

/** Names, once each, what PrimeNG would have shown and this menu does not. */
export function warnOfDropped(item: PrimeNgItem, warned: Set<string>): void {
  const warn = (key: string, message: string): void => {
    if (!warned.has(key)) console.warn(`ngx-context-menu-kit: fromPrimeNg() ${message}`);
    warned.add(key);
  };
  for (const [field, value] of Object.entries(item)) {
    if (value === undefined || ITEM_FIELDS.includes(field) || ROUTER_EXTRAS.includes(field)) continue;
    warn(field, `drops the field "${field}" of "${item.label}". Its command still gets the whole item.`);
  }
  if (!item['escape'] && MARKUP.test(`${item.label}`)) {
    warn('label', `shows the label "${item.label}" as text, where PrimeNG reads it as HTML.`);
  }
}
