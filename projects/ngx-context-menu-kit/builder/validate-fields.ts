import { TemplateRef } from '@angular/core';
import {
  AMOUNT,
  appliesToRule,
  type ContextMenuItem,
  demand,
  isFunction,
  isLater,
  isRecord,
  isResource,
  isSource,
  isString,
  isWritable,
  itemTypeRule,
  layoutRule,
  menuError,
  type Rule,
  validateChildOptions,
} from 'ngx-context-menu-kit/private/front';
import { validateAttribute } from 'ngx-context-menu-kit/private/items';

const isBoolean = (value: unknown): boolean => typeof value === 'boolean';

const isContent = (value: unknown): boolean =>
  value instanceof TemplateRef || (isRecord(value) && isFunction(value['component']));

const isIcon = (value: unknown): boolean =>
  isString(value) ||
  isContent(value) ||
  (isRecord(value) && (isString(value['url']) || isString(value['ligature'])));

const isRoute = (value: unknown): boolean =>
  isString(value) || Array.isArray(value) || (isRecord(value) && 'root' in value);

/** The rule of a field that also takes what gives its value later. */
function live(takes: string, accepts: (value: unknown) => boolean): Rule {
  return [
    `${takes}, or a function, signal, promise, observable or resource that gives that`,
    (value) => accepts(value) || isFunction(value) || isLater(value) || isResource(value),
  ];
}

const LIVE_STRING = /* @__PURE__ */ live('a string', isString);
const LIVE_BOOLEAN = /* @__PURE__ */ live('a boolean', isBoolean);
const ANYTHING: Rule = ['anything', () => true];

const FIELDS: Record<keyof ContextMenuItem, Rule> = {
  type: ['an item type', (value) => itemTypeRule()[1](value)],
  text: LIVE_STRING,
  content: ['a TemplateRef or { component, inputs }', isContent],
  description: LIVE_STRING,
  keywords: LIVE_STRING,
  icon: /* @__PURE__ */ live(
    'CSS classes, { url }, { class, ligature }, { component, inputs } or a TemplateRef',
    isIcon,
  ),
  enabled: LIVE_BOOLEAN,
  visible: LIVE_BOOLEAN,
  appliesTo: ['"one", "many" or "any"', (value) => appliesToRule()[1](value)],
  layout: ['"vertical" or "horizontal"', (value) => layoutRule()[1](value)],
  click: ['a function', isFunction],
  alternate: ['an item such as { text, click }', isRecord],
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
  route: /* @__PURE__ */ live('a URL, an array of commands or a UrlTree', isRoute),
  target: LIVE_STRING,
  default: ['a boolean', isBoolean],
  destructive: ['a boolean', isBoolean],
  id: ['a string', isString],
  data: ANYTHING,
  title: LIVE_STRING,
  class: LIVE_STRING,
  attributes: /* @__PURE__ */ live('an object', isRecord),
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
  const { attributes } = fields;
  const isGivenNow = isRecord(attributes) && !isLater(attributes) && !isResource(attributes);
  if (isGivenNow) Object.keys(attributes).forEach(validateAttribute);
}
