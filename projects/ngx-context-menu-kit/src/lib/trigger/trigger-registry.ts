import { inject, Injectable, type OnDestroy } from '@angular/core';
import { Subscription } from 'rxjs';
import { setAttributes } from '../dom/element';
import { listen } from '../dom/listen';
import { isElement } from '../model/checks';
import type { ContextMenuOptions } from '../model/options';
import { MenuOpener } from '../overlay/menu-opener';
import { Dispatcher } from './dispatcher';
import type { Gesture } from './gesture';
import { contextMenu } from './gestures/context-menu';
import { focus } from './gestures/focus';
import { hover } from './gestures/hover';
import { menuButton } from './gestures/menu-button';
import { gesturesOf, type Match, settingsOf, type Trigger } from './trigger';

const GESTURES = new Map<string, Gesture>([
  ['contextmenu', contextMenu],
  ['click', menuButton],
  ['hover', hover],
  ['focus', focus],
  ['none', () => ({})],
]);

/** Knows every trigger. A trigger has no listener of its own: the document has a few for each gesture in use. */
@Injectable({ providedIn: 'root' })
export class TriggerRegistry implements OnDestroy {
  readonly opener = inject(MenuOpener);
  /** A lone trigger is not put in an array, which would add half again to the memory that a row takes. */
  private readonly triggers = new WeakMap<EventTarget, Trigger | Trigger[]>();
  /** The triggers whose element we have marked as a menu button. */
  private readonly buttons = new WeakSet<Trigger>();
  private readonly gestures = new Set<string>();
  private readonly listeners = new Subscription();

  ngOnDestroy(): void {
    this.listeners.unsubscribe();
  }

  add(trigger: Trigger): void {
    const others = this.triggers.get(trigger.element);
    this.triggers.set(trigger.element, others ? [trigger, others].flat() : trigger);
  }

  remove(trigger: Trigger): void {
    const others = this.on(trigger.element).filter((other) => other !== trigger);
    if (others.length) this.triggers.set(trigger.element, others);
    else this.triggers.delete(trigger.element);
    this.opener.release(trigger);
    this.unmarkButton(trigger);
  }

  /** Readies the page for a trigger with these settings. */
  prepare(trigger: Trigger, settings: ContextMenuOptions): void {
    // The usual case, which a list meets on every row, makes no array.
    if (settings.openOn === 'contextmenu') {
      this.unmarkButton(trigger);
      return this.listenFor(settings.openOn);
    }
    const gestures = gesturesOf(settings);
    for (const gesture of gestures) this.listenFor(gesture);
    if (gestures.includes('click') && !settings.selector) this.markButton(trigger);
    else this.unmarkButton(trigger);
  }

  private markButton(trigger: Trigger): void {
    const { element } = trigger;
    if (!isElement(element) || element.hasAttribute('aria-expanded')) return;
    this.buttons.add(trigger);
    setAttributes(element, { 'aria-haspopup': 'menu', 'aria-expanded': false });
  }

  private unmarkButton(trigger: Trigger): void {
    if (this.buttons.delete(trigger))
      setAttributes(trigger.element as Element, { 'aria-haspopup': null, 'aria-expanded': null });
  }

  private on(node: EventTarget): Trigger[] {
    return [this.triggers.get(node) ?? []].flat();
  }

  private listenFor(name: string): void {
    const { opener } = this;
    if (this.gestures.has(name) || !opener.isBrowser) return;
    this.gestures.add(name);
    const dispatch = new Dispatcher(name, opener, (event) => this.match(name, event));
    const handlers = GESTURES.get(name)?.(dispatch) ?? { [name]: (event: Event) => dispatch.offer(event) };
    opener.zone.runOutsideAngular(() => {
      for (const [type, handler] of Object.entries(handlers))
        this.listeners.add(listen<never>(opener.document, type, handler));
    });
  }

  private match(gesture: string, event: Event): Match[] {
    const path = event.composedPath();
    const elements = path.filter(isElement);
    // A menu inside a dialog is inside that dialog's triggers too.
    if (elements.some((element) => element.classList.contains('ngx-contextmenu-host'))) return [];

    const matches = path.flatMap((host, depth) =>
      this.on(host).flatMap((trigger): Match | [] => {
        const settings = settingsOf(trigger);
        const { selector } = settings;
        const node = selector
          ? path
              .slice(0, depth)
              .filter(isElement)
              .find((inner) => inner.matches(selector))
          : trigger.element;
        if (!node || !gesturesOf(settings).includes(gesture)) return [];
        return { trigger, settings, node, element: isElement(node) ? node : elements[0] };
      }),
    );
    return matches.sort((first, second) => path.indexOf(first.node) - path.indexOf(second.node));
  }
}
