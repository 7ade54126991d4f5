import type { Level, MenuHandle } from 'ngx-context-menu-kit/private/engine';
import { listen, passesThrough, targetOf } from 'ngx-context-menu-kit/private/front';

/** Pixels that a finger moves before it drags, and after which letting go closes even a tall sheet. */
const SLIP = 6;
const FAR = 120;
/** Pixels a millisecond. */
const FLICK = 0.5;

/** The sheet follows a finger down, and closes if it is let go far down or with a flick. */
export function closeOnSwipe(menu: MenuHandle, { panel: { element, list }, lifetime }: Level): void {
  const { style } = element;
  let start: number | undefined;
  let distance = 0;
  let speed = 0;
  let movedAt = 0;
  const on = (types: string, handler: (event: TouchEvent) => void): void =>
    lifetime.add(listen(element, types, handler));

  on('touchstart', (event) => {
    const isForContent =
      (list.scrollTop > 0 && passesThrough(event, list)) || targetOf(event).matches('textarea, [type=range]');
    start = isForContent || event.touches.length > 1 ? undefined : event.touches[0].clientY;
    movedAt = event.timeStamp;
  });
  on('touchmove', (event) => {
    if (start === undefined) return;
    const now = event.touches[0].clientY - start;
    if (!distance && now < SLIP) {
      // Upwards, it scrolls the rows.
      if (now < -SLIP) start = undefined;
      return;
    }
    if (event.cancelable) event.preventDefault();
    speed = (now - distance) / (event.timeStamp - movedAt || 1);
    movedAt = event.timeStamp;
    distance = Math.max(now, 1);
    style.transition = 'none';
    style.translate = `0 ${distance}px`;
  });
  const release = (event: TouchEvent): void => {
    const isFlick = speed > FLICK && distance > 4 * SLIP && event.timeStamp - movedAt < 100;
    if (event.type === 'touchend' && (isFlick || distance > Math.min(FAR, element.offsetHeight / 2)))
      menu.close('outside', event);
    distance = 0;
    if (lifetime.closed) return;
    style.transition = '';
    style.translate = '';
  };
  on('touchend touchcancel', release);
}
