import { isRecord } from '../model/guards';
import { demand, oneOf, type Rule } from './rule';

export const ENTRY: Rule = ['an item such as { text, click }, or null for a separator', isRecord];

export function itemTypeRule(): Rule {
  return oneOf('command', 'checkbox', 'radio', 'header', 'separator', 'passive');
}

export function validateEntry(entry: unknown): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    demand('A menu entry', ENTRY, entry);
    demand('An item\'s "type"', itemTypeRule(), (entry as { type?: unknown }).type ?? 'command');
  }
}
