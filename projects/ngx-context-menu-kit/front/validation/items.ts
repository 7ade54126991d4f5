import { isRecord } from '../model/guards';
import { validateFieldNames } from './foreign-fields';
import { demand, oneOf, type Rule } from './rule';

export { refuseForeignFields, validateFieldNames } from './foreign-fields';

export const ENTRY: Rule = ['an item such as { text, click }, or null for a separator', isRecord];

export function itemTypeRule(): Rule {
  return oneOf('command', 'checkbox', 'radio', 'header', 'separator', 'passive', 'section');
}

export function appliesToRule(): Rule {
  return oneOf('one', 'many', 'any');
}

export function layoutRule(): Rule {
  return oneOf('vertical', 'horizontal');
}

export function validateEntry(entry: unknown): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    demand('A menu entry', ENTRY, entry);
    const { type, appliesTo, layout } = entry as Record<string, unknown>;
    demand('An item\'s "type"', itemTypeRule(), type ?? 'command');
    demand('An item\'s "appliesTo"', appliesToRule(), appliesTo ?? 'one');
    demand('An item\'s "layout"', layoutRule(), layout ?? 'vertical');
    validateFieldNames('An item', entry as object);
  }
}
