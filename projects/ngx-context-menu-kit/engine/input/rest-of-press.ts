import { listen } from 'ngx-context-menu-kit/front';
import { Subscription } from 'rxjs';

/** Keeps an event from the browser and from every later listener. */
export function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Keeps from the page what is left of a press that has closed the menu, so that it does not also close a layer beneath. */
export function swallowRestOfPress(event: Event): void {
  if (!event.isTrusted) return;
  const press = new Subscription();
  const end = (): void => press.unsubscribe();
  const on = (types: string, handler: (event: Event) => void): void =>
    types.split(' ').forEach((type) => press.add(listen((event as UIEvent).view, type, handler)));
  // The click comes in the task of the release. A cancelled touchend has none.
  const endSoon = (): void => void setTimeout(end);
  on('pointerup pointercancel', endSoon);
  on('mousedown pointerup mouseup touchend click auxclick', swallow);
  if (event.type === 'pointerup') endSoon();
}
