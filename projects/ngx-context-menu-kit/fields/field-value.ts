import { isSignal, linkedSignal, signal, untracked, type WritableSignal } from '@angular/core';
import type { ContextMenuContext } from 'ngx-context-menu-kit';
import { isWritable } from 'ngx-context-menu-kit/private/front';

/** A field's value, whichever form it was given in. */
export interface FieldValue {
  /** What a builder's `values()` reads and `setValue()` writes. */
  held: WritableSignal<unknown>;
  /** What the control shows in this opening. */
  read(subject: unknown, context: ContextMenuContext): unknown;
  /** Takes a person's edit. */
  write(value: unknown, context: ContextMenuContext): void;
}

/** A function's last result for one subject, and what is shown in its place. */
interface Draft {
  result: unknown;
  shown: unknown;
}

export function fieldValue(given: unknown): FieldValue {
  if (typeof given === 'function' && !isSignal(given)) return ofSubject(given as FieldValue['read']);
  const held = toWritable(given);
  return { held, read: () => held(), write: (value) => held.set(value) };
}

function toWritable(given: unknown): WritableSignal<unknown> {
  if (isWritable(given)) return given;
  return isSignal(given) ? linkedSignal(given) : signal(given);
}

/**
 * An edit stands until the function gives another value, so an app that stores it late does not undo the typing.
 * With `inherit`, one field may show for several subjects at once: `held` is that of the one that changed last.
 */
function ofSubject(valueOf: FieldValue['read']): FieldValue {
  const held = signal<unknown>(undefined);
  const drafts = new WeakMap<ContextMenuContext, Draft>();
  let latest: Draft | undefined;

  const write: FieldValue['write'] = (value, context) =>
    untracked(() => {
      if (latest) latest.shown = held();
      latest = drafts.get(context);
      held.set(value);
    });

  const read: FieldValue['read'] = (subject, context) => {
    const result = valueOf(subject, context);
    let draft = drafts.get(context);
    if (!draft || !Object.is(draft.result, result)) {
      draft = { result, shown: result };
      drafts.set(context, draft);
      write(result, context);
    }
    const current = held();
    return draft === latest ? current : draft.shown;
  };
  return { held, read, write };
}
