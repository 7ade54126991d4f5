import {
  BOOLEAN,
  type Check,
  demand,
  either,
  FUNCTION,
  isElement,
  isFunction,
  isRecord,
  isString,
  oneOf,
  STRING,
} from './checks';
import { menuError } from './errors';
import type { ContextMenuOptions } from './options';

const AMOUNT: Check = ['a number from 0 up', (value) => Number.isFinite(value) && (value as number) >= 0];
const NAMES: Check = ['a list of event names', (value) => Array.isArray(value) && value.every(isString)];
const FIT = oneOf('flip', 'shift', 'none');

export const ANCHOR: Check = [
  '"pointer", "trigger", an element, { x, y } or a function that gives one',
  (value) =>
    value === 'pointer' ||
    value === 'trigger' ||
    isFunction(value) ||
    isElement(value) ||
    (isRecord(value) && Number.isFinite(value['x']) && Number.isFinite(value['y'])),
];

const TRIGGER_CHECKS = {
  openOn: either(STRING, NAMES),
  selector: ['a valid CSS selector', isSelector] as Check,
  subjectFor: FUNCTION,
  hoverDelay: AMOUNT,
  longPressDelay: either(AMOUNT, ['false', (value) => value === false]),
  nativeKey: oneOf('alt', 'shift', 'ctrl', 'meta', false),
  fallback: oneOf('outer', 'native', 'nothing'),
  inherit: BOOLEAN,
  propagate: BOOLEAN,
};

const MENU_CHECKS: Record<Exclude<keyof ContextMenuOptions, keyof typeof TRIGGER_CHECKS>, Check> = {
  anchor: ANCHOR,
  placement: [
    '"top", "bottom", "left" or "right", alone or with "-start" or "-end"',
    (value) => /^(top|bottom|left|right)(-start|-end)?$/.test(String(value)),
  ],
  offset: ['a number', Number.isFinite],
  arrow: BOOLEAN,
  fit: either(FIT, [
    '{ x, y } of these',
    (value) =>
      isRecord(value) &&
      Object.entries(value).every(([axis, fit]) => /^[xy]$/.test(axis) && FIT[1](fit ?? 'flip')),
  ]),
  margin: AMOUNT,
  container: ['an element', isElement],
  closeOn: NAMES,
  leaveDelay: AMOUNT,
  backdrop: either(BOOLEAN, STRING),
  submenuOpenDelay: AMOUNT,
  submenuCloseDelay: AMOUNT,
  theme: oneOf('auto', 'light', 'dark', 'none'),
  animation: STRING,
  menuClass: STRING,
  ariaLabel: STRING,
  loadingText: STRING,
  errorText: STRING,
  emptyText: STRING,
  onEvent: FUNCTION,
};

const ALL_CHECKS = { ...TRIGGER_CHECKS, ...MENU_CHECKS };

/** Throws for a wrong option of a trigger, a call or a provider. */
export function checkOptions(
  who: string,
  options: unknown,
  checks: Record<string, Check> = ALL_CHECKS,
): void {
  demand(who, ['an object of options', isRecord], options ?? {});
  for (const [name, value] of Object.entries(options ?? {})) {
    if (!Object.hasOwn(checks, name)) {
      throw menuError(
        Object.hasOwn(TRIGGER_CHECKS, name)
          ? `${who} cannot set "${name}", which belongs to the trigger. Put it in [contextMenuOptions] or attach().`
          : `${who} has no option "${name}". Use one of: ${Object.keys(checks).join(', ')}.`,
      );
    }
    if (value !== undefined) demand(`${who}: the option "${name}"`, checks[name], value);
  }
}

/** Throws for a wrong option among a menu's own. */
export function checkMenuOptions(who: string, options: unknown): void {
  checkOptions(who, options, MENU_CHECKS);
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
