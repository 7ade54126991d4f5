import { Location } from '@angular/common';
import type { Subscription } from 'rxjs';
import { isFromTouch } from '../dom/input';
import { consume, listen, passesThrough } from '../dom/listen';
import { ancestry, focusedElement, isTextField } from '../dom/tree';
import type { MenuHandle } from './menu-handle';

const DEFAULT_CAUSES = ['outside', 'scroll', 'resize', 'blur'];

/** Everything in the page that closes a menu. A menu that is not closed by scrolling or resizing follows its anchor. */
export class Dismissal {
  private readonly window: Window | null;

  constructor(
    private readonly menu: MenuHandle,
    private readonly lifetime: Subscription,
  ) {
    this.window = menu.document.defaultView;
  }

  watch(): void {
    const { menu } = this;
    const { backdrop } = menu.settings;
    if (backdrop) this.watchBackdrop(menu.chain.levels[0].overlay.addBackdrop(backdrop));
    else this.watchOutside();
    this.watchScroll();
    this.watchResize();
    this.watchBlur();
    this.watchNavigation();
    if (this.closesOn('leave')) this.watchLeave();
    if (!menu.request.outlivesTrigger) this.watchRemoval(menu.trigger);
    this.watchRemoval(menu.chain.levels[0].level.definition?.element);
    for (const type of menu.settings.closeOn ?? []) {
      if (type === 'leave' || DEFAULT_CAUSES.includes(type)) continue;
      this.on(this.window, type, (event) => menu.chain.levelAt(event) || menu.close('event', event));
    }
  }

  private closesOn(cause: string): boolean {
    const { settings, request } = this.menu;
    return settings.closeOn?.includes(cause) ?? (cause !== 'leave' || request.gesture === 'hover');
  }

  private on<E extends Event>(
    target: EventTarget | null | undefined,
    type: string,
    handler: (event: E) => void,
    capture = true,
  ): void {
    this.lifetime.add(listen(target, type, handler, capture));
  }

  private watchOutside(): void {
    const { menu } = this;
    // Such a trigger decides for itself what a press on it means.
    const ownTrigger = /^(click|hover|focus)$/.test(menu.request.gesture ?? '') ? menu.trigger : undefined;
    let hasPointerEvents = false;
    const onPress = (event: Event): void => {
      const isOutside = !menu.chain.levelAt(event) && !passesThrough(event, ownTrigger);
      if (isOutside && !menu.isRunning && this.closesOn('outside')) menu.close('outside', event);
    };
    this.on(this.window, 'pointerdown', (event) => {
      hasPointerEvents = true;
      onPress(event);
    });
    // Screen readers and test tools send these with no pointer event before them.
    this.on(this.window, 'mousedown', (event) => hasPointerEvents || onPress(event));
    this.on<MouseEvent>(this.window, 'click', (event) => event.detail || onPress(event));
  }

  /** The backdrop stays until the click: were it gone at the press, a tap would land on the page. */
  private watchBackdrop(backdrop: Element): void {
    this.on(backdrop, 'mousedown', consume);
    for (const type of ['click', 'contextmenu']) {
      this.on(backdrop, type, (event) => {
        consume(event);
        if (this.closesOn('outside')) this.menu.close('outside', event);
      });
    }
  }

  private watchScroll(): void {
    const { chain, document } = this.menu;
    for (const node of new Set([...ancestry(chain.stage.target), document])) {
      const scroller = (
        node === document ? (document.scrollingElement ?? document.documentElement) : node
      ) as Element;
      if (isTextField(scroller)) continue;
      const { scrollTop, scrollLeft } = scroller;
      const onScroll = (event: Event): void => {
        // A scroll from just before the opening is reported a frame later.
        const isStale =
          event.isTrusted && scroller.scrollTop === scrollTop && scroller.scrollLeft === scrollLeft;
        if (event.target === node) this.closeOrFollow('scroll', event, isStale);
      };
      this.on(node, 'scroll', onScroll, false);
    }
  }

  private watchResize(): void {
    const { window, menu } = this;
    const width = innerWidth;
    let isTouch = menu.chain.stage.isTouch;
    this.on(window, 'pointerdown', (event) => (isTouch = isFromTouch(event)));
    // On a phone the height alone changes when the keyboard or the address bar comes or goes.
    this.on(
      window,
      'resize',
      (event) => this.closeOrFollow('resize', event, isTouch && width === innerWidth),
      false,
    );
    for (const type of ['resize', 'scroll']) this.on(window?.visualViewport, type, () => menu.reposition());
  }

  private closeOrFollow(cause: 'scroll' | 'resize', event: Event, isExcused: boolean): void {
    const { menu } = this;
    // A phone scrolls and resizes the page to make room for its keyboard.
    const isTyping = menu.chain.hasFocus && isTextField(focusedElement(menu.document));
    if (this.closesOn(cause) && !isExcused && !isTyping) menu.close(cause, event);
    menu.reposition();
  }

  private watchBlur(): void {
    const { menu } = this;
    const onBlur = (event: Event): void => {
      if (this.closesOn('blur')) menu.close('blur', event);
    };
    this.on(this.window, 'blur', onBlur, false);
    if (menu.request.gesture !== 'focus') return;
    this.on(
      this.window,
      'focusin',
      (event) =>
        menu.isRunning || menu.chain.levelAt(event) || passesThrough(event, menu.trigger) || onBlur(event),
    );
  }

  private watchLeave(): void {
    const { menu } = this;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stay = (): void => (timer = void clearTimeout(timer));
    const leave = (event: Event): void => {
      if (isFromTouch(event)) return;
      timer ??= setTimeout(() => menu.close('leave', event), menu.settings.leaveDelay);
    };
    this.on(this.window, 'pointerover', (event) =>
      menu.chain.levelAt(event) || passesThrough(event, menu.trigger) ? stay() : leave(event),
    );
    this.on<PointerEvent>(this.window, 'pointerout', (event) => event.relatedTarget || leave(event));
    this.lifetime.add(stay);
  }

  private watchNavigation(): void {
    const location = this.menu.chain.stage.injector.get(Location);
    const path = location.path(true);
    this.lifetime.add(
      location.onUrlChange(() => location.path(true) === path || this.menu.close('navigation')),
    );
  }

  /** A virtual list takes a row out of the page without destroying it. */
  private watchRemoval(element: Element | undefined): void {
    if (!element?.isConnected) return;
    const observer = new MutationObserver(() => element.isConnected || this.menu.close('destroyed'));
    for (const parent of ancestry(element).slice(1)) observer.observe(parent, { childList: true });
    this.lifetime.add(() => observer.disconnect());
  }
}
