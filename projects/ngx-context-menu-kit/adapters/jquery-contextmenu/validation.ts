import {
  demand,
  FUNCTION,
  isLater,
  isRecord,
  isString,
  menuError,
  refuse,
} from 'ngx-context-menu-kit/private/front';
import { hasLabel } from './labels';
import type { KeyedItem, KeyedItems, KeyedOptions } from './types';
import { refuseValue } from '../shared/wrong-values';

export function validateOptions({ callback, types = {} }: KeyedOptions): void {
  validateCallback('"callback"', callback);
  for (const [name, fill] of Object.entries(types)) validateCallback(`"types.${name}"`, fill);
}

/** One level. The library also takes an array, whose keys are then its indexes. */
export function validateItems(items: KeyedItems): void {
  if (!Array.isArray(items) && (!isRecord(items) || isLater(items)))
    refuse('fromKeyedItems()', 'an object of items by key', items);
  for (const [key, item] of Object.entries(items)) {
    if (isRecord(item)) validateCallback(`"callback" of "${key}"`, item['callback']);
    else if (!isString(item))
      refuseValue(`fromKeyedItems(): "${key}"`, 'an item or a separator string', item);
  }
}

/** A field needs no label, since its key stands in. */
export function validateNotBlank(key: string, item: KeyedItem): void {
  const { type } = item;
  const fail = (cure: string): never => {
    throw menuError(`fromKeyedItems(): "${key}" has nothing to show. Give it ${cure}.`);
  };
  const needsLabel = !type || ['sub', 'checkbox', 'radio'].includes(type);
  if (needsLabel && !hasLabel(item) && !item.icon) fail('"name" or "label"');
  if (type === 'html' && !item.html) fail('"html"');
}

function validateCallback(name: string, callback: unknown): void {
  if (callback) demand(`fromKeyedItems(): ${name}`, FUNCTION, callback);
}
