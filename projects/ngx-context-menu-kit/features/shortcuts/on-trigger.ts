import { DestroyRef } from '@angular/core';
import {
  type Gesture,
  isLater,
  isTextField,
  listen,
  type Match,
  MenuState,
  REPORT_ERROR,
  targetOf,
} from 'ngx-context-menu-kit/front';
import { asInMenu, bindPaths, ChangeDetection, holdKey, perform } from 'ngx-context-menu-kit/items';
import { Subscription } from 'rxjs';
import { hasKeys, itemForKeys } from './find';
import { itemsOf } from './trigger-items';
import { drawsAnotherRecord } from './undrawn-row';

const TAKES_TYPING = 'select, [role=textbox], [role=searchbox], [role=combobox], [role=spinbutton]';
const TAKES_ENTER = 'button, a[href], input, summary';

/** The shortcuts of a trigger that has focus in it. It needs nothing of the engine. */
export const onTrigger: Gesture = {
  listen(dispatch) {
    const { injector } = dispatch;
    const report = injector.get(REPORT_ERROR);
    /** For each key, whether it was pressed on a row that was about to show another record. */
    const isTooEarly = new WeakMap<Event, boolean>();
    const noteRow = (event: KeyboardEvent): void => {
      if (isTooEarly.has(event) || !mayBeShortcut(event)) return;
      try {
        const match = dispatch
          .matches(event)
          .find((match) => hasKeys(itemsOf(match, event, false).roots(), event));
        isTooEarly.set(event, !!match && drawsAnotherRecord(match));
      } catch {
        // It is reported when the key gets to the trigger.
        isTooEarly.set(event, false);
      }
    };
    // Before the app's own handlers, which may choose the subject for this very key.
    const stop = injector.get(ChangeDetection).outside(() => listen(window, 'keydown', noteRow));
    injector.get(DestroyRef).onDestroy(stop);

    return {
      keydown(event: KeyboardEvent): void {
        if (!mayBeShortcut(event)) return;
        // A key in an iframe has not passed the window.
        noteRow(event);
        const all = dispatch.allMatches(event);
        dispatch.meet(event, ([match]) => {
          if (event.defaultPrevented || pressesControl(event, match) || isTooEarly.get(event)) return true;
          try {
            return answer(
              event,
              match,
              all.slice(
                0,
                all.findIndex(({ trigger }) => trigger === match.trigger),
              ),
            );
          } catch (error) {
            report(error);
            return true;
          }
        });
      },
    };
  },
};

function mayBeShortcut(event: KeyboardEvent): boolean {
  const { key, repeat, isComposing } = event;
  const target = targetOf(event);
  // Autofill sends a keydown with no key.
  if (!key || repeat || isComposing || /^(Shift|Control|Alt|Meta)/.test(key)) return false;
  return !isTextField(target) && !target.matches?.(TAKES_TYPING);
}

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
function answer(event: KeyboardEvent, match: Match, inner: Match[]): boolean {
  const { trigger, settings, node } = match;
  const { injector } = trigger;
  if (!hasKeys(itemsOf(match, event, false).roots(), event)) return false;

  // Only now is it worth checking the app, whose handlers of this key may have left its bindings behind.
  const changes = injector.get(ChangeDetection);
  const binding = new Subscription();
  const flush = (): unknown => changes.inside(() => changes.flush());
  changes.inside(() => {
    changes.flush();
    if (!node.isConnected) return;
    const passed = inner.map((other) => itemsOf(other, event));
    try {
      const { roots } = itemsOf(match, event);
      const path = itemForKeys(roots, event, passed, (path) => bindPaths([path], changes, binding));
      if (!path) return;
      event.preventDefault();
      if (!settings.propagate) event.stopPropagation();
      changes.outside(() => holdKey(event));
      // A menu opened by hover leaves keys to the page.
      injector.get(MenuState).active?.close('api', event);
      const result = perform(path, asInMenu(path, event, trigger.contextMenuOptions, trigger))?.result;
      if (isLater(result) && 'then' in result) result.then(flush, () => undefined);
    } finally {
      binding.unsubscribe();
    }
    // The next key may come before the next frame, and must find what this one did drawn.
    changes.flush();
  });
  return true;
}
