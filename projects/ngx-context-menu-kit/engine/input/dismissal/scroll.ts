import { ancestry, isTextField, listen, targetOf } from 'ngx-context-menu-kit/private/front';
import type { MenuHandle } from '../menu-handle';
import type { Popups } from '../popups';
import { closesOn } from './closes-on';
import { isTypingIn } from './resize';
import { motionFromNow } from './target-motion';

/** Milliseconds after a wheel, key or drag in which a scroll is taken for its result. */
const INPUT_TIME = 300;

/** Who has scrolled, as far as the menu is concerned. */
type Mover = 'person' | 'page' | 'nobody';

/** Scrolling around the trigger, other than what belongs to the opening or leaves the trigger where it was. */
export function watchScroll(menu: MenuHandle, popups: Popups, isOpening: () => boolean): void {
  const { target } = menu.chain.stage;
  const followsInput = watchScrollInput(menu, popups);
  let targetHasMoved = motionFromNow(menu);

  const watch = (node: Node, scroller: Element): void => {
    let position = positionOf(scroller);
    // A smooth scroll that began with the opening belongs to it until it ends.
    let isOfOpening = false;

    const moverOf = (event: Event): Mover => {
      // A scroll from just before the opening is reported a frame later.
      if (event.isTrusted && positionOf(scroller) === position) return 'nobody';
      if (followsInput(node, event)) return 'person';
      if (!event.isTrusted) return 'page';
      if (isOfOpening) return 'nobody';
      // Scroll anchoring holds the trigger still when rows are added above it.
      return node === target || targetHasMoved() ? 'page' : 'nobody';
    };
    const onScroll = (event: Event): void => {
      if (event.target !== node) return;
      isOfOpening ||= isOpening();
      if (closesFor(menu, moverOf(event))) menu.close('scroll', event);
      if (menu.lifetime.closed) return;
      position = positionOf(scroller);
      targetHasMoved = motionFromNow(menu);
      if (followsAnchor(menu)) menu.reposition();
    };
    const onScrollEnd = (): void => {
      isOfOpening = false;
    };
    menu.lifetime.add(listen(node, 'scroll', onScroll, false));
    menu.lifetime.add(listen(node, 'scrollend', onScrollEnd, false));
  };

  for (const node of new Set([...ancestry(target), document])) {
    const { scrollingElement, documentElement } = node as Document;
    const scroller = scrollingElement ?? documentElement ?? (node as Element);
    if (!isTextField(scroller)) watch(node, scroller);
  }
}

function positionOf({ scrollLeft, scrollTop }: Element): string {
  return `${scrollLeft} ${scrollTop}`;
}

function closesFor(menu: MenuHandle, mover: Mover): boolean {
  if (mover === 'nobody' || isTypingIn(menu)) return false;
  return closesOn(menu, 'scroll') || (mover === 'person' && closesOn(menu, 'userScroll'));
}

/** With `'userScroll'` alone, a log that scrolls by itself leaves the menu where it is. */
function followsAnchor(menu: MenuHandle): boolean {
  return closesOn(menu, 'scroll') || !closesOn(menu, 'userScroll');
}

/** No scroll event says who caused it, so this goes by the last input over the scroller. */
function watchScrollInput(menu: MenuHandle, popups: Popups): (node: Node, scroll: Event) => boolean {
  let last: { event: Event; path: Node[] } | undefined;
  const canScrollPage = (event: MouseEvent): boolean => {
    if (event.type === 'pointermove' && event.buttons !== 1) return false;
    // A popup lets the wheel through to the page, and the menu does not.
    return event.type === 'wheel' ? !menu.chain.levelAt(event) : !popups.isInside(event);
  };
  menu.on<MouseEvent>('wheel touchmove keydown pointerdown pointermove', (event) => {
    if (canScrollPage(event)) last = { event, path: ancestry(targetOf(event)) };
  });
  return (node, { timeStamp }) => {
    if (!last || last.event.defaultPrevented) return false;
    return last.path.includes(node) && timeStamp - last.event.timeStamp < INPUT_TIME;
  };
}
