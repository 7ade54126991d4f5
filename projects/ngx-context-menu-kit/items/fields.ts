import { isSignal } from '@angular/core';
import { type ContextMenuItem, isFunction } from 'ngx-context-menu-kit/private/front';
import { recordsOf } from './applies-to';
import { FAILED, type ItemPath, PENDING } from './item-path';

// Which records a field is asked about, and how their answers make one.

type Field = keyof ContextMenuItem;

/** A state that the records do not share. */
export const MIXED = Symbol();

/** What a run is made from. While one of these is pending or has failed, the item cannot run. */
export const INGREDIENTS = ['checked', 'indeterminate', 'href', 'route'] as const;

export function isCondition(field: Field): boolean {
  return field === 'enabled' || field === 'visible';
}

function isState(field: Field): boolean {
  return field === 'checked' || field === 'indeterminate';
}

/** The function of a condition or a state is asked about each record, and anything else about the subject. */
export function recordsFor(path: ItemPath, field: Field): readonly unknown[] {
  const given = path.item[field];
  const isForEach = (isCondition(field) || isState(field)) && isFunction(given) && !isSignal(given);
  return isForEach ? recordsOf(path) : [path.context.subject];
}

/** Makes the field's value of the records' answers: a value, `MIXED`, `PENDING` or `FAILED`. It takes no more than it needs. */
export function combine(field: Field, answers: Iterable<unknown>): unknown {
  const verdicts = new Set<boolean | typeof PENDING>();
  for (const value of answers) {
    if (value === FAILED || value === MIXED || (!value && isCondition(field))) return value;
    verdicts.add(value === PENDING ? PENDING : !!value);
  }
  if (verdicts.has(PENDING)) return PENDING;
  return verdicts.size > 1 ? MIXED : verdicts.has(true);
}
