import { parseKeys } from './key-names';

/** A `shortcut` as `aria-keyshortcuts` takes it: a list, with the names of UI Events. A hint that is no keys gives nothing. */
export function ariaKeys(hint: string): string | undefined {
  const all = (parseKeys(hint) ? [hint] : hint.split(' ')).map(parseKeys);
  if (!all.every((keys) => !!keys)) return undefined;
  return all.map(({ modifiers, key }) => [...modifiers, key].join('+')).join(' ');
}
