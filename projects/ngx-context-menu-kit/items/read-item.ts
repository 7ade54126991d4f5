import {
  type ContextMenuContext,
  type ContextMenuItem,
  type ContextMenuRef,
  isFunction,
  isLater,
  isWritable,
  type ItemContext,
} from 'ngx-context-menu-kit/front';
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
  const { event, trigger, menu } = context;
  return (context.shared ??= { event, trigger, menu: menu as ContextMenuRef });
}

/** What a Live value gives now. */
export function evaluate(given: unknown, context: ItemContext, item?: ContextMenuItem): unknown {
  return isFunction(given) ? given.call(item, context.subject, publicContext(context)) : given;
}

/** A field's value, `PENDING` or `FAILED`. */
export function answerOf(path: ItemPath, field: keyof ContextMenuItem): unknown {
  if (path.answer) return path.answer(field);
  const { item, context } = path;
  const value = attempt(context, () => evaluate(item[field], context, item));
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
  if (type === 'radio') return isWritable(group) ? Object.is(group(), value) : !!valueOf(path, 'checked');
  if (type !== 'checkbox') return undefined;
  return valueOf(path, 'indeterminate') ? 'mixed' : !!valueOf(path, 'checked');
}
