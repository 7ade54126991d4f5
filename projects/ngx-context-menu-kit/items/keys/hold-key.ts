import { consume, listen } from 'ngx-context-menu-kit/private/front';
import { Subscription } from 'rxjs';

/**
 * Keeps the rest of a key press from the page. By the time that the key repeats or is released, the menu may have
 * closed and focus be elsewhere: a held Escape would then close the dialog beneath, and a held Delete erase a field.
 */
export function holdKey({ isTrusted, repeat, code, view }: KeyboardEvent, mayRepeat = false): void {
  if (!isTrusted || repeat) return;
  const press = new Subscription();
  const end = (): void => press.unsubscribe();
  const onKey = (next: KeyboardEvent): void => {
    // A modifier that is let go first does not end the press.
    const isOwn = next.type === 'keyup' ? next.code === code : next.repeat;
    if (isOwn && !(next.repeat && mayRepeat)) consume(next);
    if (!next.repeat && (isOwn || next.type === 'keydown')) end();
  };
  press.add(listen(view, 'blur', end, false));
  press.add(listen(view, 'keydown keyup', onKey));
}

/** Takes a whole key press. */
export function take(event: KeyboardEvent, mayRepeat = false): void {
  consume(event);
  holdKey(event, mayRepeat);
}

/** Keeps the repeats of whatever key is down from the page, until a key is pressed or released. */
export function holdRepeats(view: Window | null | undefined): void {
  const stop = listen<KeyboardEvent>(view, 'keydown keyup', (event) =>
    event.repeat ? consume(event) : stop(),
  );
}
