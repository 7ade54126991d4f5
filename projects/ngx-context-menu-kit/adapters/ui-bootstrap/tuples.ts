import type {
  ContextMenuCondition,
  ContextMenuContext,
  ContextMenuEntry,
  ContextMenuItem,
  ContextMenuSource,
} from 'ngx-context-menu-kit';
import { demand, isElement, isFunction, refuse, type Untyped } from 'ngx-context-menu-kit/private/front';
import type { InlineSection } from 'ngx-context-menu-kit/private/items';
import { isPromise } from '../shared/is-promise';
import { labelMarkup } from '../shared/label-markup';
import type { TupleClick, TupleObject, TupleOption, TupleOptions } from './types';
import { failedItem } from '../shared/wrong-values';

type Condition = (subject: unknown, context: ContextMenuContext) => ContextMenuCondition;

const OPTIONS = 'an array of options, or a function or promise that gives one';
const MAX_STEPS = 32;

const isList = (value: unknown): boolean => Array.isArray(value) || isPromise(value);

/** A menu from the options of ui.bootstrap.contextMenu, as tuples or objects. Each level is read when it opens. */
export function fromTuples<T = Untyped>(options: TupleOptions<T>): ContextMenuSource<T> {
  demand('fromTuples()', [OPTIONS, (value) => isList(value) || isFunction(value)], options);
  return toSource(options);
}

function toSource(options: unknown): ContextMenuSource {
  return (subject, context) => {
    const resolve = (value: unknown, steps: number): ContextMenuEntry[] | PromiseLike<ContextMenuEntry[]> => {
      if (Array.isArray(value)) return value.map(toEntry);
      if (!value) return [];
      if (isPromise(value)) return value.then((next) => resolve(next, steps));
      if (typeof value !== 'function' || steps === MAX_STEPS) refuse('fromTuples()', OPTIONS, value);
      return resolve(evaluate(value, subject, context), steps + 1);
    };
    return resolve(options, 0);
  };
}

function toEntry(given: TupleOption, index: number): ContextMenuEntry {
  if (!given) return given;
  const option = Array.isArray(given) ? fromTuple(given) : (given as TupleObject);
  const { text, html, click, children, hasTopDivider, hasBottomDivider } = option;
  if (!html && typeof text !== 'string' && typeof text !== 'function') {
    return failedItem(`fromTuples(): the text of option ${index}`, 'a string or a function', text);
  }
  const item: ContextMenuItem = {
    ...labelOf(option),
    enabled: condition(option.enabled),
    click: typeof click === 'function' ? action(click) : undefined,
    children: children && toSource(children),
    split: !!children && isFunction(click),
  };
  const visible = condition(option.displayed);
  const entries = [...divider(hasTopDivider), item, ...divider(hasBottomDivider)];
  if (entries.length === 1) return { ...item, visible };
  // The dividers show and hide with their item, on one answer of `displayed`.
  const group: InlineSection = { type: 'section', isInline: true, visible, children: entries };
  return group;
}

function labelOf({ text, html }: TupleObject): ContextMenuItem {
  if (html) return { content: labelMarkup((subject, context) => evaluate(html, subject, context)) };
  if (typeof text === 'string') return { text };
  return { text: (subject, context) => evaluate(text, subject, context) };
}

function fromTuple([text, ...rest]: Untyped[]): TupleObject {
  return { text, click: rest[0], enabled: rest[1], children: rest.slice(0, 3).find(isList) };
}

function evaluate(value: unknown, subject: unknown, { trigger, event }: ContextMenuContext): Untyped {
  return typeof value === 'function' ? value.call(trigger, subject, event, subject) : value;
}

/** Anything but `false` and a function counts as true, such as the children in a tuple's third place. */
function condition(given: unknown): Condition {
  return (subject, context) =>
    typeof given === 'function' ? evaluate(given, subject, context) : given !== false;
}

function divider(given: unknown): ContextMenuEntry[] {
  const isAsked = given === true || typeof given === 'function';
  return isAsked ? [{ type: 'separator', visible: condition(given) }] : [];
}

function action(click: TupleClick): ContextMenuItem['click'] {
  return (subject, { trigger, event, openingEvent, keepOpen }) => {
    const path = event?.composedPath().filter(isElement);
    const link = path?.find((element) => element.matches('.ngx-contextmenu > ul > li > a'));
    const result = click.call(trigger, subject, openingEvent, subject, link, link?.parentElement);
    if (result !== undefined && !result) keepOpen();
    return result;
  };
}
