import { consume } from 'ngx-context-menu-kit/front';
import { holdKey } from 'ngx-context-menu-kit/items';

/** WebKitGTK calls Shift+Tab "Unidentified". */
export function keyOf({ key, code }: KeyboardEvent): string {
  return key === 'Unidentified' ? code : key;
}

/** Takes a whole key press. */
export function take(event: KeyboardEvent, mayRepeat = false): void {
  consume(event);
  holdKey(event, mayRepeat);
}

/** The letter of the physical key, on a layout that has no Latin letters. */
export function latinKeyOf({ key, code }: KeyboardEvent): string | undefined {
  return /[^\p{Script=Latin}\p{ASCII}]/u.test(key) ? /^Key(.)/.exec(code)?.[1] : undefined;
}
