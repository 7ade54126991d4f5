import { consume, listen } from 'ngx-context-menu-kit/front';
import { Subscription } from 'rxjs';

/** WebKitGTK calls Shift+Tab "Unidentified". */
export function keyOf({ key, code }: KeyboardEvent): string {
  return key === 'Unidentified' ? code : key;
}

/**
 * Takes a whole key press. By the time that the key repeats or is released, the menu may have closed
 * and focus be back in the page: a held Escape would then close the dialog beneath.
 */
export function take(event: KeyboardEvent, mayRepeat = false): void {
  consume(event);
  if (!event.isTrusted || event.repeat) return;
  const { key, view } = event;
  const press = new Subscription();
  const end = (): void => press.unsubscribe();
  press.add(listen(view, 'blur', end, false));
  press.add(
    listen<KeyboardEvent>(view, 'keyup', (release) => {
      if (release.key === key) consume(release);
      end();
    }),
  );
  if (!mayRepeat)
    press.add(listen<KeyboardEvent>(view, 'keydown', (next) => (next.repeat ? consume(next) : end())));
}

/** The letter of the physical key, on a layout that has no Latin letters. */
export function latinKeyOf({ key, code }: KeyboardEvent): string | undefined {
  return /[^\p{Script=Latin}\p{ASCII}]/u.test(key) ? /^Key(.)/.exec(code)?.[1] : undefined;
}
