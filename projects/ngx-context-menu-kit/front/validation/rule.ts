import { refuse } from '../model/errors';
import { isFunction, isString } from '../model/guards';

/** What a value must be: in words for the error, and as a test. */
export type Rule = readonly [takes: string, accepts: (value: unknown) => boolean];

export const STRING: Rule = ['a string', isString];
export const FUNCTION: Rule = ['a function', isFunction];
export const BOOLEAN: Rule = ['a boolean', (value) => typeof value === 'boolean'];
export const AMOUNT: Rule = [
  'a number from 0 up',
  (value) => Number.isFinite(value) && (value as number) >= 0,
];

export function oneOf(...choices: unknown[]): Rule {
  return [
    `one of ${choices.map((choice) => JSON.stringify(choice)).join(', ')}`,
    (value) => choices.includes(value),
  ];
}

export function either(first: Rule, second: Rule): Rule {
  return [`${first[0]} or ${second[0]}`, (value) => first[1](value) || second[1](value)];
}

/** Throws for a developer's mistake. A production build drops this, and every call with it. */
export function demand(who: string, rule: Rule, value: unknown): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (!rule[1](value)) refuse(who, rule[0], value);
  }
}
