import { TemplateRef } from '@angular/core';
import {
  AMOUNT,
  appliesToRule,
  type ContextMenuItem,
  demand,
  isFunction,
  isLater,
  isRecord,
  isSource,
  isString,
  isWritable,
  itemTypeRule,
  layoutRule,
  menuError,
  type Rule,
  validateChildOptions,
} from 'ngx-context-menu-kit/front';
import { validateAttribute } from 'ngx-context-menu-kit/items';

const isBoolean = (value: unknown): boolean => typeof value === 'boolean';

const isContent = (value: unknown): boolean =>
  value instanceof TemplateRef || (isRecord(value) && isFunction(value['component']));

const isIcon = (value: unknown): boolean =>
  isString(value) ||
  isContent(value) ||
  (isRecord(value) && (isString(value['url']) || isString(value['ligature'])));

const LIVE_STRING: Rule = ['a string or a function', (value) => isString(value) || isFunction(value)];
const LIVE_BOOLEAN: Rule = [
  'a boolean, a function or a signal',
  (value) => isBoolean(value) || isFunction(value),
];
const CONDITION: Rule = [
  'a boolean, a function, a promise or an observable',
  (value) => isBoolean(value) || isFunction(value) || isLater(value),
];
const ANYTHING: Rule = ['anything', () => true];

const FIELDS: Record<keyof ContextMenuItem, Rule> = {
  type: ['an item type', (value) => itemTypeRule()[1](value)],
  text: [
    'a string, a function, a promise or an observable',
    (value) => isString(value) || isFunction(value) || isLater(value),
  ],
  content: ['a TemplateRef or { component, inputs }', isContent],
  description: LIVE_STRING,
  keywords: LIVE_STRING,
  icon: [
    'CSS classes, { url }, { class, ligature }, { component, inputs }, a TemplateRef or a function',
    (value) => isIcon(value) || isFunction(value),
  ],
  enabled: CONDITION,
  visible: CONDITION,
  appliesTo: ['"one", "many" or "any"', (value) => appliesToRule()[1](value)],
  layout: ['"vertical" or "horizontal"', (value) => layoutRule()[1](value)],
  click: ['a function', isFunction],
  children: ['a menu source, such as an array of items or the result of newMenu()', isSource],
  childOptions: ['an object of options', isRecord],
  split: ['a boolean', isBoolean],
  openDelay: ['a number from 0 up', (value) => AMOUNT[1](value)],
  indeterminate: LIVE_BOOLEAN,
  checked: LIVE_BOOLEAN,
  group: ['a name or a writable signal', (value) => isString(value) || isWritable(value)],
  value: ANYTHING,
  keepOpen: LIVE_BOOLEAN,
  shortcut: LIVE_STRING,
  accessKey: ['one letter', (value) => isString(value) && [...value].length === 1],
  href: LIVE_STRING,
  route: [
    'a URL, an array of commands, a UrlTree or a function',
    (value) =>
      isString(value) || Array.isArray(value) || isFunction(value) || (isRecord(value) && 'root' in value),
  ],
  target: LIVE_STRING,
  default: ['a boolean', isBoolean],
  destructive: ['a boolean', isBoolean],
  id: ['a string', isString],
  data: ANYTHING,
  title: LIVE_STRING,
  class: LIVE_STRING,
  attributes: ['an object or a function', (value) => isRecord(value) || isFunction(value)],
};

/** Throws for an unknown field or a wrong value. `null` and `undefined` clear any field. */
export function validateFields(who: string, fields: ContextMenuItem): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    for (const [name, value] of Object.entries(fields)) {
      if (!Object.hasOwn(FIELDS, name)) {
        throw menuError(`${who} has no field "${name}". Use one of: ${Object.keys(FIELDS).join(', ')}.`);
      }
      if (value !== undefined && value !== null)
        demand(`${who}: "${name}"`, FIELDS[name as keyof ContextMenuItem], value);
    }
    validateChildOptions(who, fields.childOptions);
  }
  if (isRecord(fields.attributes)) Object.keys(fields.attributes).forEach(validateAttribute);
}
