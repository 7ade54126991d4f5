import type { Injector } from '@angular/core';
import type { MenuOwner } from '../core/request';
import type { Asked } from '../model/context';
import { isElement } from '../model/guards';
import type { ContextMenuOptions } from '../model/options';
import { APP_SETTINGS, applyOptions, type Settings } from '../model/settings';

/** A `[contextMenu]` directive, or what `attach()` makes. */
export interface Trigger extends MenuOwner {
  readonly element: Element | Document;
  readonly injector: Injector;
  readonly contextMenu?: unknown;
  readonly contextMenuSubject?: unknown;
  /** Whether a subject was given, even as `undefined`. */
  readonly hasSubject?: boolean;
  readonly contextMenuOptions?: ContextMenuOptions | null;
}

/** A trigger that an event has reached. */
export interface Match {
  trigger: Trigger;
  settings: Settings;
  /** Where the event is handled: the trigger's own element, or the descendant that its `selector` matched. */
  node: Element | Document;
  /** What the menu opens on. For the document, that is whatever was hit. */
  element?: Element;
  /** Set where `element` is a `contextMenuButton`: the element of the trigger, which the menu is about. */
  standsFor?: Element;
}

/** The innermost element on a path that matches a trigger's `selector`. What is outside the trigger never does. */
export function matchWithin(host: EventTarget, path: EventTarget[], selector: string): Element | undefined {
  return path
    .slice(0, Math.max(path.indexOf(host), 0))
    .filter(isElement)
    .find((inner) => inner.matches(selector));
}

export function settingsOf(trigger: Trigger): Settings {
  return applyOptions(trigger.injector.get(APP_SETTINGS), trigger.contextMenuOptions);
}

/**
 * The outer triggers that a menu inherits from when a button or code opens it. They are those that its own gestures
 * would reach, so the menu is the same by every way in. For a trigger with no gesture, a right-click stands in.
 */
export function reachedFrom({ settings }: Match, outer: Match[]): Match[] {
  const own = [settings.openOn].flat().filter((name) => name !== 'none');
  const names = own.length ? own : ['contextmenu'];
  return outer.filter((match) => [match.settings.openOn].flat().some((name) => names.includes(name)));
}

/** The contexts of the first match's menu: its own, then those of the other matches if it inherits. */
export function contextsOf(matches: Match[]): () => Asked[] {
  const [first] = matches;
  const readers = (first.settings.inherit ? matches : [first]).map(contextOf);
  return () => readers.map((read) => read());
}

/** Gives a function that reads the trigger's bindings as they are then. `subjectFor` runs once, and for `latest()`. */
export function contextOf(match: Match): () => Asked {
  const { trigger, settings } = match;
  const element = match.standsFor ?? match.element;
  let found: { subject: unknown } | undefined;
  return () => {
    if (settings.subjectFor && element) found ??= { subject: settings.subjectFor(element) };
    return {
      source: trigger.contextMenu,
      subject: found ? found.subject : trigger.contextMenuSubject,
      hasSubject: !!found || trigger.hasSubject,
      trigger: element,
      injector: trigger.injector,
      options: trigger.contextMenuOptions,
      latest: () => contextOf(match)(),
    };
  };
}
