import { isSignal, type WritableSignal } from '@angular/core';
import { isObservable, type Observable } from 'rxjs';
import type { ResourceLike } from './item';

export const isString = (value: unknown): value is string => typeof value === 'string';
export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown =>
  typeof value === 'function';
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && !Array.isArray(value);

// Not instanceof: an element may belong to another window.
export const isElement = (value: unknown): value is Element => (value as Node | undefined)?.nodeType === 1;

export const isLater = (value: unknown): value is PromiseLike<unknown> | Observable<unknown> =>
  isRecord(value) && (isFunction(value['then']) || isObservable(value));

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  isRecord(value) && isFunction(value['then']);

// By its shape, as the classes are not public and differ between Angular's versions.
export const isResource = (value: unknown): value is ResourceLike<unknown> =>
  isRecord(value) && isFunction(value['hasValue']) && isSignal(value['status']) && isSignal(value['value']);

export const isWritable = (value: unknown): value is WritableSignal<unknown> =>
  isSignal(value) && 'set' in value;

export function sameList(first: readonly unknown[], second: readonly unknown[]): boolean {
  return first.length === second.length && first.every((value, index) => Object.is(value, second[index]));
}
