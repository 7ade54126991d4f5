import type { PrimeNgItem } from './types';

const CARRIED =
  /^(id|label|escape|command|items|separator|visible|disabled|url|target|routerLink|title|icon|badge|automationId|(style|link|icon|label|badgeStyle)Class)$/;

/** Names, once each, what PrimeNG would have shown and this menu does not. */
export function warnOfDropped(item: PrimeNgItem, extras: string[], warned: Set<string>): void {
  const warn = (key: string, message: string): void => {
    if (!warned.has(key)) console.warn(`ngx-context-menu-kit: fromPrimeNg() ${message}`);
    warned.add(key);
  };
  for (const [field, value] of Object.entries(item))
    if (value !== undefined && !CARRIED.test(field) && !extras.includes(field))
      warn(field, `drops the field "${field}" of "${item.label}". Its command still gets the whole item.`);
  if (!item['escape'] && /<\/?[a-z]|&#?\w+;/i.test(`${item.label}`))
    warn('label', `shows the label "${item.label}" as text, where PrimeNG reads it as HTML.`);
}
