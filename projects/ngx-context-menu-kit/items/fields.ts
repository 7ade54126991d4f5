import { isSignal } from '@angular/core';
import { type ContextMenuItem, isFunction } from 'ngx-context-menu-kit/front';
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

/** Asks about each record, and gives the field's value, `MIXED`, `PENDING` or `FAILED`. A condition stops at the first no. */
export function combine(
  field: Field,
  records: readonly unknown[],
  ask: (record: unknown, index: number) => unknown,
): unknown {
  if (records.length === 1) return ask(records[0], 0);
  let isPending = false;
  let yesCount = 0;
  for (let index = 0; index < records.length; index++) {
    const value = ask(records[index], index);
    if (value === FAILED || (!value && isCondition(field))) return value;
    if (value === PENDING) isPending = true;
    else if (value) yesCount++;
  }
  if (isPending) return PENDING;
  if (yesCount === records.length) return true;
  return yesCount > 0 ? MIXED : false;
}
