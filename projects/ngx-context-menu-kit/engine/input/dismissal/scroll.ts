import { ancestry, isTextField, listen, targetOf } from 'ngx-context-menu-kit/front';
import type { MenuHandle } from '../menu-handle';
import type { Popups } from '../popups';
import { closesOn } from './closes-on';
import { isTypingIn } from './resize';
import { motionFromNow } from './target-motion';

/** Milliseconds after the opening in which the app may still bring the row into view. */
export const OPENING_TIME = 100;
/**
 * Frames that count too, as they may take longer: one for the app to render and scroll, three for Chromium to tell of
 * a smooth scroll, and one to spare. At 60 Hz they end within the time above.
 */
const OPENING_FRAMES = 5;
/** Milliseconds after a wheel, key or drag in which a scroll is taken for its result. */
const INPUT_TIME = 300;

/** Scrolling around the trigger, other than what belongs to the opening or leaves the trigger where it was. */
export function watchScroll(menu: MenuHandle, popups: Popups, hasMoved: () => boolean): void {
  const { target } = menu.chain.stage;
  const isOpening = watchOpeningTime(menu);
  const isScrolledByPerson = watchScrollInput(menu, popups);

  for (const node of new Set([...ancestry(target), document])) {
    const { scrollingElement, documentElement } = node as Document;
    const scroller = scrollingElement ?? documentElement ?? (node as Element);
    if (isTextField(scroller)) continue;
    const positionNow = (): string => `${scroller.scrollLeft} ${scroller.scrollTop}`;
    let position = positionNow();
    // A smooth scroll that began with the opening belongs to it until it ends.
    let isOfOpening = false;

    const onScroll = (event: Event): void => {
      if (event.target !== node) return;
      // A scroll from just before the opening is reported a frame later.
      const isStale = event.isTrusted && position === (position = positionNow());
      const byPerson = !isStale && isScrolledByPerson(node, event);
      isOfOpening ||= isOpening();
      // Scroll anchoring holds the trigger still when rows are added above it.
      const byPage = !event.isTrusted || (!isStale && !isOfOpening && (node === target || hasMoved()));
      const closes = closesOn(menu, 'scroll') ? byPerson || byPage : byPerson && closesOn(menu, 'userScroll');
      if (closes && !isTypingIn(menu)) menu.close('scroll', event);
      if (menu.lifetime.closed) return;
      hasMoved = motionFromNow(menu);
      if (closesOn(menu, 'scroll') || !closesOn(menu, 'userScroll')) menu.reposition();
    };
    menu.lifetime.add(listen(node, 'scroll', onScroll, false));
    menu.lifetime.add(listen(node, 'scrollend', () => (isOfOpening = false), false));
  }
}

function watchOpeningTime({ lifetime }: MenuHandle): () => boolean {
  const start = performance.now();
  let frames = 0;
  let request = requestAnimationFrame(function count() {
    if (++frames < OPENING_FRAMES) request = requestAnimationFrame(count);
  });
  lifetime.add(() => cancelAnimationFrame(request));
  return () => frames < OPENING_FRAMES || performance.now() - start < OPENING_TIME;
}

/** No scroll event says who caused it, so this goes by the last input over the scroller. */
function watchScrollInput(menu: MenuHandle, popups: Popups): (node: Node, scroll: Event) => boolean {
  let last: { event: Event; path: Node[] } | undefined;
  menu.on<MouseEvent>('wheel touchmove keydown pointerdown pointermove', (event) => {
    const isIdle = event.type === 'pointermove' && event.buttons !== 1;
    if (!isIdle && (event.type === 'wheel' || !popups.isInside(event)))
      last = { event, path: ancestry(targetOf(event)) };
  });
  return (node, { timeStamp }) =>
    !!last &&
    last.path.includes(node) &&
    !last.event.defaultPrevented &&
    timeStamp - last.event.timeStamp < INPUT_TIME;
}
