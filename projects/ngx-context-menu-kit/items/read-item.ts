import {
  type ContextMenuContext,
  type ContextMenuItem,
  type ContextMenuRef,
  isFunction,
  isLater,
  isWritable,
  type ItemContext,
} from 'ngx-context-menu-kit/front';
import { recordsOf } from './applies-to';
import { FAILED, type ItemPath, PENDING } from './item-path';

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

/** The second argument of the app's functions. It is one object for a whole opening, so it can key what they keep. */
export function publicContext(context: ItemContext): ContextMenuContext {
  const { event, trigger, menu, subjects = [] } = context;
  const shared = (context.shared ??= { event, trigger, subjects, menu: menu as ContextMenuRef });
  shared.subjects = subjects;
  return shared;
}

/** What a Live value gives now. */
export function evaluate(given: unknown, context: ItemContext, item?: ContextMenuItem): unknown {
  return isFunction(given) ? given.call(item, context.subject, publicContext(context)) : given;
}

/** A state that the records do not share. */
const MIXED = Symbol();

/** Where the asking of a condition has got to among the records. */
export interface Progress {
  index: number;
  /** It stops before a record that has an entry here. */
  known?: unknown[];
}

/**
 * Asks for a field. A condition is asked record by record, up to the first whose answer is no plain yes, and gives that
 * answer. A state is asked of all of them, and any other field of the subject.
 */
export function ask(
  path: ItemPath,
  field: keyof ContextMenuItem,
  progress: Progress = { index: 0 },
): unknown {
  const { item, context } = path;
  const given = item[field];
  if (!isFunction(given)) return given;
  const isState = field === 'checked' || field === 'indeterminate';
  const records = isState || isCondition(field) ? recordsOf(path) : [context.subject];
  const second = publicContext(context);
  if (isState && records.length > 1) {
    const { length } = records.filter((record) => given.call(item, record, second));
    return length === records.length || (length > 0 && MIXED);
  }
  for (let { index } = progress; ; index++) {
    const value = given.call(item, records[index], second);
    if (
      index + 1 < records.length &&
      !progress.known?.[index + 1] &&
      (value === true || (value && !isLater(value)))
    )
      continue;
    progress.index = index;
    return value;
  }
}

export function isCondition(field: keyof ContextMenuItem): boolean {
  return field === 'enabled' || field === 'visible';
}

/** A field's value, `PENDING` or `FAILED`. */
export function answerOf(path: ItemPath, field: keyof ContextMenuItem): unknown {
  if (path.answer) return path.answer(field);
  const value = attempt(path.context, () => ask(path, field));
  return isLater(value) ? PENDING : value;
}

/** A field's value, if it has one now. */
export function valueOf(path: ItemPath, field: keyof ContextMenuItem): unknown {
  const value = answerOf(path, field);
  return value === PENDING || value === FAILED ? undefined : value;
}

/** The state of a checkbox or radio. Other items have none. */
export function checkedState(path: ItemPath): boolean | 'mixed' | undefined {
  const { type, group, value } = path.item;
  if (type !== 'checkbox' && type !== 'radio') return undefined;
  if (type === 'radio' && isWritable(group)) return Object.is(group(), value);
  if (type === 'checkbox' && valueOf(path, 'indeterminate')) return 'mixed';
  const checked = valueOf(path, 'checked');
  return checked === MIXED ? 'mixed' : !!checked;
}
