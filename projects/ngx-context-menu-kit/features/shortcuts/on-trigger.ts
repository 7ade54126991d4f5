import { ApplicationRef, isSignal, NgZone } from '@angular/core';
import {
  closedMenu,
  DeclaredMenus,
  type Gesture,
  isFunction,
  isTextField,
  type Match,
  MenuState,
  originOf,
  REPORT_ERROR,
  targetOf,
} from 'ngx-context-menu-kit/front';
import { peekMenu, type Reading } from '../shared/at-hand';
import { isOpenWay, pathsTo, type Step } from './find';
import { runUnseen } from './run-unseen';

const TAKES_TYPING = 'select, [role=textbox], [role=searchbox], [role=combobox], [role=spinbutton]';
const TAKES_ENTER = 'button, a[href], input, summary';

/** The shortcuts of a trigger that has focus in it. It needs nothing of the engine. */
export const onTrigger: Gesture = {
  listen(dispatch) {
    let heldKey: string | undefined;
    return {
      keydown(event: KeyboardEvent): void {
        const { key, repeat } = event;
        if (repeat) return void (key === heldKey && event.preventDefault());
        heldKey = undefined;
        const target = targetOf(event);
        // Autofill sends a keydown with no key.
        if (!key || /^(Shift|Control|Alt|Meta)/.test(key) || event.isComposing) return;
        if (isTextField(target) || target.matches?.(TAKES_TYPING)) return;

        dispatch.meet(event, ([match]) => {
          if (event.defaultPrevented || pressesControl(event, match)) return true;
          try {
            return answer(event, match, () => (heldKey = key));
          } catch (error) {
            dispatch.injector.get(REPORT_ERROR)(error);
            return true;
          }
        });
      },
    };
  },
};

/** Enter and Space belong to a button or link inside the trigger. */
function pressesControl(event: KeyboardEvent, { node }: Match): boolean {
  const target = targetOf(event);
  const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey;
  return isPlain && /^(Enter| )$/.test(event.key) && target !== node && target.matches(TAKES_ENTER);
}

/**
 * Runs the trigger's item for this key, and tells whether it has one. One that may not run ends the search too:
 * Delete on a locked file must not delete the folder around it.
 */
function answer(event: KeyboardEvent, match: Match, onRun: () => void): boolean {
  const { injector } = match.trigger;
  const first = look(event, match);
  if (!first.paths.length) return false;

  // Only now is it worth checking the app. Its bindings may be behind, and a template may read its menu's `item`.
  return injector.get(NgZone).run(() => {
    const menus = new Set(first.paths.flat().map(({ menu }) => menu));
    const releases = [...menus].map((menu) => {
      menu.markForCheck?.();
      return menu.use?.({ item: first.reading.subject, event });
    });
    try {
      const app = injector.get(ApplicationRef);
      app.tick();
      if (!match.node.isConnected) return true;
      const { paths, reading } = look(event, match);
      if (reading.subject !== first.reading.subject) {
        for (const menu of menus) releases.push(menu.use?.({ item: reading.subject, event }));
        app.tick();
      }
      const path = paths.find((path) => isOpenWay(path, reading));
      if (!path) return true;
      event.preventDefault();
      if (!match.settings.propagate) event.stopPropagation();
      onRun();
      // A menu opened by hover leaves keys to the page.
      injector.get(MenuState).active?.close('api', event);
      runUnseen(path, reading, match);
      return true;
    } finally {
      for (const release of releases) release?.();
    }
  });
}

function look(event: KeyboardEvent, match: Match): { paths: Step[][]; reading: Reading } {
  const { source, subject, trigger, injector } = originOf(match)();
  const context = { event, trigger, menu: closedMenu(subject) };
  const reading = { subject, context, menus: injector.get(DeclaredMenus) };
  let given = isSignal(source) ? source() : source;
  if (isFunction(given)) given = given(subject, context);
  const menu = peekMenu(given, reading);
  return { paths: pathsTo(event, menu, reading), reading };
}
