import { isSignal, linkedSignal, signal, untracked, type WritableSignal } from '@angular/core';
import type { ContextMenuContext } from 'ngx-context-menu-kit';

/** A field's value, whichever form it was given in. */
export interface FieldValue {
  /** What a builder's `values()` reads and `setValue()` writes. */
  held: WritableSignal<unknown>;
  /** What the control shows in this opening. */
  read(subject: unknown, context: ContextMenuContext): unknown;
}

export function fieldValue(given: unknown): FieldValue {
  if (typeof given === 'function' && !isSignal(given)) return ofSubject(given as FieldValue['read']);
  const held = !isSignal(given)
    ? signal(given)
    : 'set' in given
      ? (given as WritableSignal<unknown>)
      : linkedSignal(given);
  return { held, read: () => held() };
}

/** An edit stands until the function gives another value, so an app that stores it late does not undo the typing. */
function ofSubject(valueOf: FieldValue['read']): FieldValue {
  const held = signal<unknown>(undefined);
  const lastByOpening = new WeakMap<ContextMenuContext, unknown>();
  return {
    held,
    read(subject, context) {
      const value = valueOf(subject, context);
      if (!lastByOpening.has(context) || !Object.is(lastByOpening.get(context), value)) {
        lastByOpening.set(context, value);
        untracked(() => held.set(value));
      }
      return held();
    },
  };
}
