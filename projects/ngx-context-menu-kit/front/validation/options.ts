import { menuError } from '../model/errors';
import { isElement, isFunction, isRecord, isString } from '../model/guards';
import type { ContextMenuOptions } from '../model/options';
import { AMOUNT, BOOLEAN, demand, either, FUNCTION, oneOf, type Rule, STRING } from './rule';

// All of this is for development mode. The tables are in functions, which a production build can drop.

type TriggerOption =
  | 'openOn'
  | 'selector'
  | 'subjectFor'
  | 'hoverDelay'
  | 'longPressDelay'
  | 'nativeKey'
  | 'nativeIn'
  | 'fallback'
  | 'inherit'
  | 'propagate';

const TEXTS = /menu|loading|empty|error|search|noMatch|back|close/;
const NAMES: Rule = ['a list of event names', (value) => Array.isArray(value) && value.every(isString)];
const FALSE: Rule = ['false', (value) => value === false];
const SELECTOR: Rule = ['a valid CSS selector', isSelector];
const OPTIONS: Rule = ['an object of options', isRecord];
const ANCHOR: Rule = [
  '"pointer", "trigger", an element, a Range, { x, y } or a function that gives one',
  (value) =>
    value === 'pointer' ||
    value === 'trigger' ||
    isFunction(value) ||
    isFunction((value as Partial<Range> | null)?.getBoundingClientRect) ||
    (isRecord(value) && Number.isFinite(value['x']) && Number.isFinite(value['y'])),
];

const SELECTION: Rule = [
  'a SelectionModel, an array, a Set, or a signal or function that gives one',
  (value) =>
    isFunction(value) ||
    Array.isArray(value) ||
    value instanceof Set ||
    (isRecord(value) && isFunction(value['isSelected']) && Array.isArray(value['selected'])),
];

/** Throws for a wrong option of a trigger or a provider. */
export function validateOptions(who: string, options: unknown): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode)
    validate(who, options ?? {}, { ...triggerRules(), ...menuRules() });
}

/** Throws for a wrong option among a menu's own. */
export function validateMenuOptions(who: string, options: unknown): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) validate(who, options ?? {}, menuRules());
}

/** Throws for a wrong option of `open()` or `attach()`. */
export function validateConfig(who: string, config: object): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    demand(who, OPTIONS, config);
    const options = Object.entries(config).filter(([name]) => name !== 'subject' && name !== 'event');
    validateOptions(who, Object.fromEntries(options));
  }
}

export function validateAnchor(anchor: unknown): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode)
    demand('The result of the option "anchor"', ANCHOR, anchor);
}

export function validateSelection(selection: unknown): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode)
    demand(
      'The option "selection"',
      [SELECTION[0], (value) => !isFunction(value) && SELECTION[1](value)],
      selection,
    );
}

/** Throws for a wrong option of a submenu. */
export function validateChildOptions(who: string, options: unknown): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    validateMenuOptions(who, options);
    const name = ['selection', 'subjectKey'].find((name) => isRecord(options) && options[name]);
    if (name) throw menuError(`${who} cannot set "${name}" for a submenu. Put it in the trigger's options.`);
  }
}

export function validateFeatures(features: unknown[]): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    for (const feature of features)
      demand('provideContextMenu()', ['features such as withSearch() after its options', isRecord], feature);
  }
}

function validate(who: string, options: unknown, rules: Record<string, Rule>): void {
  demand(who, OPTIONS, options);
  for (const [name, value] of Object.entries(options as object)) {
    if (!Object.hasOwn(rules, name)) {
      throw menuError(
        Object.hasOwn(triggerRules(), name)
          ? `${who} cannot set "${name}", which belongs to the trigger. Put it in [contextMenuOptions] or attach().`
          : `${who} has no option "${name}". Use one of: ${Object.keys(rules).join(', ')}.`,
      );
    }
    if (value !== undefined) demand(`${who}: the option "${name}"`, rules[name], value);
  }
}

function triggerRules(): Record<TriggerOption, Rule> {
  return {
    openOn: either(STRING, NAMES),
    selector: SELECTOR,
    subjectFor: FUNCTION,
    hoverDelay: AMOUNT,
    longPressDelay: either(AMOUNT, FALSE),
    nativeKey: oneOf('alt', 'shift', 'ctrl', 'meta', false),
    nativeIn: ['a valid CSS selector, or ""', (value) => value === '' || isSelector(value)],
    fallback: oneOf('outer', 'native', 'nothing'),
    inherit: BOOLEAN,
    propagate: BOOLEAN,
  };
}

function menuRules(): Record<Exclude<keyof ContextMenuOptions, TriggerOption>, Rule> {
  const fit = oneOf('flip', 'shift', 'none');
  return {
    selection: SELECTION,
    subjectKey: FUNCTION,
    heading: either(STRING, FUNCTION),
    anchor: ANCHOR,
    placement: [
      '"top", "bottom", "left" or "right", alone or with "-start" or "-end"',
      (value) => /^(top|bottom|left|right)(-start|-end)?$/.test(String(value)),
    ],
    offset: ['a number', Number.isFinite],
    arrow: BOOLEAN,
    fit: either(fit, [
      '{ x, y } of these',
      (value) =>
        isRecord(value) &&
        Object.entries(value).every(([axis, given]) => /^[xy]$/.test(axis) && fit[1](given ?? 'flip')),
    ]),
    margin: AMOUNT,
    container: ['an element', isElement],
    closeOn: NAMES,
    leaveDelay: AMOUNT,
    backdrop: either(BOOLEAN, STRING),
    dragToPick: BOOLEAN,
    submenuOpenDelay: either(AMOUNT, FALSE),
    submenuCloseDelay: AMOUNT,
    theme: oneOf('auto', 'light', 'dark', 'none'),
    animation: STRING,
    menuClass: STRING,
    iconFor: FUNCTION,
    ariaLabel: STRING,
    texts: either(FUNCTION, [
      `an object of ${TEXTS.source.replaceAll('|', ', ')} as strings, and matches and shortcut as functions`,
      (value) =>
        isRecord(value) &&
        Object.entries(value).every(
          ([name, text]) =>
            text === undefined ||
            (/^(matches|shortcut)$/.test(name)
              ? isFunction(text)
              : TEXTS.exec(name)?.[0] === name && isString(text)),
        ),
    ]),
    emptyText: STRING,
    search: either(BOOLEAN, AMOUNT),
    searchSource: FUNCTION,
    sheet: oneOf('auto', true, false),
    onEvent: FUNCTION,
  };
}

function isSelector(value: unknown): boolean {
  try {
    // A server has no document, and never uses the selector.
    globalThis.document?.documentElement.matches(value as string);
    return isString(value);
  } catch {
    return false;
  }
}
