import { TemplateRef } from '@angular/core';
import { checkAttribute, ITEM_TYPE } from '../model/check-item';
import { checkMenuOptions } from '../model/check-options';
import { type Check, demand, isFunction, isLater, isRecord, isString, isWritable } from '../model/checks';
import { checkSource } from '../model/declared-menus';
import { menuError } from '../model/errors';
import type { ContextMenuItem } from '../model/item';

const isBoolean = (value: unknown): boolean => typeof value === 'boolean';

const isIcon = (value: unknown): boolean =>
  isString(value) ||
  value instanceof TemplateRef ||
  (isRecord(value) && (isString(value['url']) || isString(value['ligature'])));

function isSource(value: unknown): boolean {
  try {
    checkSource(value);
    return true;
  } catch {
    return false;
  }
}

const LIVE_STRING: Check = ['a string or a function', (value) => isString(value) || isFunction(value)];
const LIVE_BOOLEAN: Check = [
  'a boolean, a function or a signal',
  (value) => isBoolean(value) || isFunction(value),
];
const CONDITION: Check = [
  'a boolean, a function, a promise or an observable',
  (value) => isBoolean(value) || isFunction(value) || isLater(value),
];
const ANYTHING: Check = ['anything', () => true];

const FIELDS: Record<keyof ContextMenuItem, Check> = {
  type: ['an item type', (value) => ITEM_TYPE[1](value)],
  text: [
    'a string, a function, a promise or an observable',
    (value) => isString(value) || isFunction(value) || isLater(value),
  ],
  content: [
    'a TemplateRef or { component, inputs }',
    (value) => value instanceof TemplateRef || (isRecord(value) && isFunction(value['component'])),
  ],
  icon: [
    'CSS classes, { url }, { class, ligature }, a TemplateRef or a function',
    (value) => isIcon(value) || isFunction(value),
  ],
  enabled: CONDITION,
  visible: CONDITION,
  click: ['a function', isFunction],
  children: ['a menu source, such as an array of items or the result of newMenu()', isSource],
  childOptions: ['an object of options', isRecord],
  checked: LIVE_BOOLEAN,
  group: ['a name or a writable signal', (value) => isString(value) || isWritable(value)],
  value: ANYTHING,
  keepOpen: LIVE_BOOLEAN,
  shortcut: LIVE_STRING,
  accessKey: ['one letter', (value) => isString(value) && [...value].length === 1],
  href: LIVE_STRING,
  target: LIVE_STRING,
  default: ['a boolean', isBoolean],
  id: ['a string', isString],
  data: ANYTHING,
  title: LIVE_STRING,
  class: LIVE_STRING,
  attributes: ['an object or a function', (value) => isRecord(value) || isFunction(value)],
};

/** Throws for an unknown field or a wrong value. `null` and `undefined` clear any field. */
export function checkFields(who: string, fields: ContextMenuItem): void {
  for (const [name, value] of Object.entries(fields)) {
    if (!Object.hasOwn(FIELDS, name)) {
      throw menuError(`${who} has no field "${name}". Use one of: ${Object.keys(FIELDS).join(', ')}.`);
    }
    if (value !== undefined && value !== null)
      demand(`${who}: "${name}"`, FIELDS[name as keyof ContextMenuItem], value);
  }
  checkMenuOptions(who, fields.childOptions);
  if (isRecord(fields.attributes)) Object.keys(fields.attributes).forEach(checkAttribute);
}
