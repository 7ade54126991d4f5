import { isSignal, type WritableSignal } from '@angular/core';
import { isObservable, type Observable } from 'rxjs';
import { refuse } from './errors';

/** What a value must be: in words for the error, and as a test. */
export type Check = readonly [takes: string, accepts: (value: unknown) => boolean];

export const isString = (value: unknown): value is string => typeof value === 'string';
export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown =>
  typeof value === 'function';
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && !Array.isArray(value);

// Not instanceof: an element may belong to another window.
export const isElement = (value: unknown): value is Element => (value as Node | undefined)?.nodeType === 1;

export const isLater = (value: unknown): value is PromiseLike<unknown> | Observable<unknown> =>
  isRecord(value) && (isFunction(value['then']) || isObservable(value));

export const isWritable = (value: unknown): value is WritableSignal<unknown> =>
  isSignal(value) && 'set' in value;

export const STRING: Check = ['a string', isString];
export const FUNCTION: Check = ['a function', isFunction];
export const BOOLEAN: Check = ['a boolean', (value) => typeof value === 'boolean'];

export function oneOf(...choices: unknown[]): Check {
  return [
    `one of ${choices.map((choice) => JSON.stringify(choice)).join(', ')}`,
    (value) => choices.includes(value),
  ];
}

export function either(first: Check, second: Check): Check {
  return [`${first[0]} or ${second[0]}`, (value) => first[1](value) || second[1](value)];
}

export function demand(who: string, [takes, accepts]: Check, value: unknown): void {
  if (!accepts(value)) refuse(who, takes, value);
}
