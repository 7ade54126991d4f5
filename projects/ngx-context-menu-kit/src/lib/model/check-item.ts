import { type Check, demand, isRecord, oneOf } from './checks';
import { menuError } from './errors';

export const ITEM_TYPE = oneOf('command', 'checkbox', 'radio', 'header', 'separator', 'passive');
export const ENTRY: Check = ['an item such as { text, click }, or null for a separator', isRecord];

const UNSAFE_ATTRIBUTE =
  /^(on.*|(xlink:)?href|src(set|doc)?|(form)?action|ping|poster|background|cite|data|xml:base)$/i;

export function checkEntry(entry: unknown): void {
  demand('A menu entry', ENTRY, entry);
  demand('An item\'s "type"', ITEM_TYPE, (entry as { type?: unknown }).type ?? 'command');
}

export function checkAttribute(name: string): void {
  if (UNSAFE_ATTRIBUTE.test(name) || !/^[a-z][\w:.-]*$/i.test(name)) {
    throw menuError(
      `"attributes" cannot set "${name}". Use a plain attribute name, "click" for a handler, or "href" for a link.`,
    );
  }
}

/** Browsers skip spaces and control characters in a URL's scheme. */
export function runsScript(url: string): boolean {
  return /^javascript:/i.test(url.replace(/[^!-~]/g, ''));
}
