import { inject, Injectable, Injector } from '@angular/core';
import { MenuOpener } from '../core/menu-opener';
import { MenuState } from '../core/menu-state';
import { ancestry } from '../dom/tree';
import { isElement } from '../model/guards';
import type { Settings } from '../model/settings';
import { Dispatcher } from './dispatcher';
import { EventRoots } from './event-roots';
import type { Gesture } from './gesture';
import { gesturesOf } from './gestures-of';
import { type Match, matchWithin, settingsOf, type Trigger } from './trigger';

/** Knows every trigger. A trigger has no listener of its own: the document has a few for each gesture in use. */
@Injectable({ providedIn: 'root' })
export class TriggerRegistry {
  readonly opener = inject(MenuOpener);
  readonly state = inject(MenuState);
  readonly #injector = inject(Injector);
  readonly #roots = inject(EventRoots);
  /** A lone trigger is not put in an array, which would add half again to the memory that a row takes. */
  readonly #triggers = new WeakMap<EventTarget, Trigger | Trigger[]>();
  /** The triggers whose element we have marked as a menu button. */
  readonly #buttons = new WeakSet<Trigger>();
  readonly #listening = new Set<Gesture>();
  #prepared?: Settings;
  #makesButtons = false;
  #isPassive = false;

  add(trigger: Trigger): void {
    const others = this.#triggers.get(trigger.element);
    this.#triggers.set(trigger.element, others ? [trigger, others].flat() : trigger);
  }

  remove(trigger: Trigger): void {
    const others = this.on(trigger.element).filter((other) => other !== trigger);
    if (others.length) this.#triggers.set(trigger.element, others);
    else this.#triggers.delete(trigger.element);
    const { active } = this.state;
    if (active?.request.owner === trigger) active.close('destroyed');
    this.#unmarkButton(trigger);
  }

  /** Adds a trigger that may be in an iframe. */
  attach(trigger: Trigger): void {
    this.add(trigger);
    this.prepare(trigger, settingsOf(trigger));
    if (this.opener.isBrowser) this.#roots.add([trigger.element.ownerDocument ?? trigger.element]);
  }

  /** Readies the page for a trigger with these settings. */
  prepare(trigger: Trigger, settings: Settings): void {
    // A list gives the same settings on every row.
    if (settings !== this.#prepared) {
      const gestures = gesturesOf(settings);
      this.#prepared = settings;
      for (const gesture of gestures) this.listenFor(gesture);
      this.#makesButtons = !settings.selector && gestures.some(({ isButton }) => isButton);
      this.#isPassive = gestures.some(({ isPassive }) => isPassive);
    }
    // The pointer or focus may be in the trigger's shadow root already. A directive's element is put there later.
    if (this.#isPassive && this.opener.isBrowser)
      void Promise.resolve().then(() => this.#roots.add(ancestry(trigger.element)));
    if (this.#makesButtons) this.#markButton(trigger);
    else this.#unmarkButton(trigger);
  }

  #markButton(trigger: Trigger): void {
    const { element } = trigger;
    if (!isElement(element) || element.hasAttribute('aria-expanded')) return;
    this.#buttons.add(trigger);
    element.setAttribute('aria-haspopup', 'menu');
    element.setAttribute('aria-expanded', 'false');
  }

  #unmarkButton(trigger: Trigger): void {
    if (!this.#buttons.delete(trigger)) return;
    for (const name of ['aria-haspopup', 'aria-expanded']) (trigger.element as Element).removeAttribute(name);
  }

  /** The triggers on a node. */
  on(node: EventTarget): Trigger[] {
    return [this.#triggers.get(node) ?? []].flat();
  }

  /** Has the document listen for a gesture, from now on. */
  listenFor(gesture: Gesture): void {
    if (this.#listening.has(gesture) || !this.opener.isBrowser) return;
    this.#listening.add(gesture);
    const matchesOf = (event: Event): Match[] => this.matchesOn(event.composedPath());
    const handlers = gesture.listen(new Dispatcher(gesture, this.#injector, matchesOf));
    for (const type in handlers) this.#roots.listen(type, handlers[type]);
  }

  /** The triggers that an event with this path passes, innermost first. */
  matchesOn(path: EventTarget[]): Match[] {
    const elements = path.filter(isElement);
    // A menu inside a dialog is inside that dialog's triggers too.
    if (elements.some((element) => element.classList.contains('ngx-contextmenu-host'))) return [];

    const matches = path.flatMap((host) =>
      this.on(host).flatMap((trigger): Match | [] => {
        const settings = settingsOf(trigger);
        const { selector } = settings;
        const node = selector ? matchWithin(host, path, selector) : trigger.element;
        if (!node) return [];
        return { trigger, settings, node, element: isElement(node) ? node : elements[0] };
      }),
    );
    return matches.sort((first, second) => path.indexOf(first.node) - path.indexOf(second.node));
  }
}
