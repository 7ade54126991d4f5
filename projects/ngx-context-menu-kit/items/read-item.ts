import { isSignal } from '@angular/core';
import {
  type ContextMenuItem,
  isFunction,
  isLater,
  isResource,
  isWritable,
  type ItemContext,
} from 'ngx-context-menu-kit/private/front';
import { isReloading, readResource } from './answers/steps';
import { combine, isCondition, MIXED, recordsFor } from './fields';
import { FAILED, type ItemPath, PENDING, typeOf } from './item-path';
import { publicContext } from './public-context';

/** Runs the app's code. If it throws, that is reported and the result is `FAILED`. */
export function attempt<T>({ report }: ItemContext, run: () => T): T | typeof FAILED {
  try {
    return run();
  } catch (error) {
    if (!report) throw error;
    report(error);
    return FAILED;
  }
}

/** Calls a function of the subject, and gives any other value as it is. */
export function evaluate(given: unknown, context: ItemContext, item?: ContextMenuItem): unknown {
  return isFunction(given) ? given.call(item, context.subject, publicContext(context)) : given;
}

/** A field's value, `PENDING` or `FAILED`. */
export function answerOf(path: ItemPath, field: keyof ContextMenuItem): unknown {
  return path.answer ? path.answer(field) : askOnce(path, field);
}

/** Asks for a field without following it, so a promise or an observable is `PENDING`. */
export function askOnce(path: ItemPath, field: keyof ContextMenuItem): unknown {
  const { item, context } = path;
  const given = item[field];
  const askAbout = (record: unknown): unknown => {
    const value = isFunction(given) ? given.call(item, record, publicContext(context)) : given;
    return presentValue(value, field);
  };
  const records = recordsFor(path, field);
  function* answers(): Generator<unknown> {
    for (const record of records) yield askAbout(record);
  }
  return attempt(context, () => (records.length === 1 ? askAbout(records[0]) : combine(field, answers())));
}

function presentValue(value: unknown, field: keyof ContextMenuItem): unknown {
  if (isSignal(value)) return presentValue(value(), field);
  if (!isResource(value)) return isLater(value) ? PENDING : value;
  return isCondition(field) && isReloading(value) ? PENDING : presentValue(readResource(value), field);
}

/** A field's value, if it has one now. */
export function valueOf(path: ItemPath, field: keyof ContextMenuItem): unknown {
  const value = answerOf(path, field);
  return value === PENDING || value === FAILED ? undefined : value;
}

/** The state of a checkbox or radio. Other items have none. */
export function checkedState(path: ItemPath): boolean | 'mixed' | undefined {
  const { group, value } = path.item;
  const type = typeOf(path.item);
  if (type !== 'checkbox' && type !== 'radio') return undefined;
  if (type === 'radio' && isWritable(group)) return Object.is(group(), value);
  if (type === 'checkbox' && valueOf(path, 'indeterminate')) return 'mixed';
  const checked = valueOf(path, 'checked');
  return checked === MIXED ? 'mixed' : !!checked;
}
