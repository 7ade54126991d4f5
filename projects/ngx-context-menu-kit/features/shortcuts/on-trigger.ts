import { DestroyRef, isSignal } from '@angular/core';
import {
  type Dispatch,
  type Gesture,
  isFunction,
  isComposing,
  isTextField,
  listen,
  type Match,
  REPORT_ERROR,
  targetOf,
} from 'ngx-context-menu-kit/private/front';
import { ChangeDetection } from 'ngx-context-menu-kit/private/items';
import { itemsOf } from './trigger-items';
import { TriggerRun } from './trigger-run';
import { drawsAnotherRecord } from './undrawn-row';

const TAKES_TYPING = 'select, [role=textbox], [role=searchbox], [role=combobox], [role=spinbutton]';
const TAKES_ENTER = 'button, a[href], input, summary';

/** The shortcuts of a trigger that has focus in it. It needs nothing of the engine. */
export const onTrigger: Gesture = {
  isShortcut: true,
  listen(dispatch) {
    const { injector } = dispatch;
    const changes = injector.get(ChangeDetection);
    const report = injector.get(REPORT_ERROR);
    /** For each key, whether it was pressed on a row that was about to show another record. */
    const isTooEarly = new WeakMap<Event, boolean>();
    const noteRow = (event: KeyboardEvent): void => {
      if (isTooEarly.has(event) || !mayBeShortcut(event)) return;
      try {
        const match =
          changes.isCheckDue && dispatch.matches(event).find((match) => mayHaveKeys(match, event));
        isTooEarly.set(event, !!match && drawsAnotherRecord(match));
      } catch {
        // It is reported when the key gets to the trigger.
        isTooEarly.set(event, false);
      }
    };
    // Before the app's own handlers, which may choose the subject for this very key.
    const stop = changes.outside(() => listen(window, 'keydown', noteRow));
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
            const index = all.findIndex(({ trigger }) => trigger === match.trigger);
            return changes.inside(() => offerKey(dispatch, event, match, all.slice(0, index)), false);
          } catch (error) {
            report(error);
            return true;
          }
        });
      },
    };
  },
};

/**
 * Runs the trigger's item for this key or opens its submenu, and tells whether it has one. One that may not run ends the
 * search too: Delete on a locked file must not delete the folder around it.
 */
function offerKey(dispatch: Dispatch, event: KeyboardEvent, match: Match, inner: Match[]): boolean {
  const items = itemsOf(match, event);
  const { hasRunnable, parent } = items.keyed();
  if (hasRunnable) new TriggerRun(event, match, items).start(inner);
  else if (parent) dispatch.take(event, [match]);
  return hasRunnable || !!parent;
}

/** A source function is not called for this, since the app's own handlers of the key have yet to run. */
function mayHaveKeys(match: Match, event: KeyboardEvent): boolean {
  const source = match.trigger.contextMenu;
  return (isFunction(source) && !isSignal(source)) || itemsOf(match, event).keyed().hasRunnable;
}

function mayBeShortcut(event: KeyboardEvent): boolean {
  const { key, repeat } = event;
  const target = targetOf(event);
  // Autofill sends a keydown with no key.
  if (!key || repeat || isComposing(event) || /^(Shift|Control|Alt|Meta)/.test(key)) return false;
  return !isTextField(target) && !target.matches?.(TAKES_TYPING);
}

/** Enter and Space belong to a button or link inside the trigger. */
function pressesControl(event: KeyboardEvent, { node }: Match): boolean {
  const target = targetOf(event);
  const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey;
  return isPlain && /^(Enter| )$/.test(event.key) && target !== node && target.matches(TAKES_ENTER);
}
