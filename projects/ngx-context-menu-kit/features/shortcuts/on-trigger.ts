import { DestroyRef } from '@angular/core';
import {
  type Gesture,
  isComposing,
  isTextField,
  listen,
  type Match,
  REPORT_ERROR,
  targetOf,
} from 'ngx-context-menu-kit/front';
import { ChangeDetection } from 'ngx-context-menu-kit/items';
import { hasKeys } from './find';
import { runOnTrigger } from './run-on-trigger';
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
            return runOnTrigger(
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
