import { isSignal, untracked } from '@angular/core';
import { menuError, refuse } from '../model/errors';
import { isWritable } from '../model/guards';
import type { MenuItemBuilder } from './menu-item-builder';

/** One value of a menu: a checkbox, a radio group, or an item whose `value` is a writable signal. */
export interface Control {
  read(): unknown;
  /** Throws for a value that cannot be set, and else gives the step that sets it. */
  prepare(who: string, value: unknown): () => void;
}

/** The controls among the items, by key. The first to use a key keeps it. */
export function controlsOf(items: readonly MenuItemBuilder[]): Map<string, Control> {
  const controls = new Map<string, Control>();
  for (const item of items) {
    const { id, group, type, value } = item;
    const key = type === 'radio' && typeof group === 'string' ? group : id;
    if (key === undefined || controls.has(key)) continue;
    if (type === 'radio') {
      const radios = items.filter((other) => other.type === 'radio' && other.group === group);
      controls.set(key, radioGroup(key, radios));
    } else if (type === 'checkbox') {
      controls.set(key, checkbox(key, item));
    } else if (isWritable(value)) {
      controls.set(key, { read: value, prepare: (_, next) => () => value.set(next) });
    }
  }
  return controls;
}

/** Leaves exactly one radio checked in each group that remembers its state: the last one given, else the first. */
export function settleRadios(items: readonly MenuItemBuilder[]): void {
  const groups = new Map<unknown, MenuItemBuilder[]>();
  for (const item of items) {
    if (item.type === 'radio' && !groups.get(item.group)?.push(item)) groups.set(item.group, [item]);
  }
  untracked(() =>
    groups.forEach((radios, group) => {
      if (isWritable(group) || radios.some((radio) => radio.checked !== radio.remembered)) return;
      const checked = radios.filter(isChecked);
      const chosen = checked.filter((radio) => radio.claimsGroup).pop() ?? checked[0] ?? radios[0];
      for (const radio of radios) {
        radio.claimsGroup = false;
        radio.remembered?.set(radio === chosen);
      }
    }),
  );
}

/** With no menu open there is no subject, so a function of the subject counts as unchecked. */
export function isChecked({ checked }: MenuItemBuilder): boolean {
  return isSignal(checked) && !!checked();
}

function checkbox(key: string, item: MenuItemBuilder): Control {
  const [off, on] = item.checkboxValues ?? [false, true];
  return {
    read: () => (isSignal(item.checked) ? (isChecked(item) ? on : off) : undefined),
    prepare(who, value) {
      demandAmong(`${who}: "${key}"`, [off, on], value);
      return checker(who, key, item, Object.is(value, on));
    },
  };
}

function radioGroup(key: string, radios: MenuItemBuilder[]): Control {
  const { group } = radios[0];
  const values: unknown[] = radios.map(({ value }, index) => (value === undefined ? index : value));
  return {
    read: () => (isWritable(group) ? group() : values[radios.findIndex(isChecked)]),
    prepare(who, value) {
      demandAmong(`${who}: "${key}"`, values, value);
      if (isWritable(group)) return () => group.set(value);
      const steps = radios.map((radio, index) => checker(who, key, radio, index === values.indexOf(value)));
      return () => steps.forEach((step) => step());
    },
  };
}

function checker(who: string, key: string, { checked }: MenuItemBuilder, state: boolean): () => void {
  if (isWritable(checked)) return () => checked.set(state);
  throw menuError(
    `${who} cannot set "${key}", because a function gives its state. Give it a boolean or a writable signal.`,
  );
}

function demandAmong(who: string, choices: unknown[], value: unknown): void {
  if (!choices.includes(value)) refuse(who, `one of ${choices.map(String).join(', ')}`, value);
}
