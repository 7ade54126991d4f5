import { isSignal, untracked } from '@angular/core';
import { isWritable, menuError, refuse } from 'ngx-context-menu-kit/front';
import type { MenuItemBuilder } from './menu-item-builder';

/** One value of a menu: a checkbox, a radio group, or an item whose `value` is a writable signal. */
export interface Control {
  read(): unknown;
  /** Throws for a value that cannot be set, and else gives the step that sets it. */
  prepare(who: string, value: unknown): () => void;
}

type Level = readonly MenuItemBuilder[];

/** The controls of a menu's levels, by key. The first to use a key keeps it. */
export function controlsOf(levels: readonly Level[]): Map<string, Control> {
  const controls = new Map<string, Control>();
  for (const item of levels.flat()) {
    const { id, group, type, value } = item;
    const isNamed = type === 'radio' && typeof group === 'string';
    const key = isNamed ? group : id;
    if (key === undefined || controls.has(key)) continue;
    if (type === 'radio') {
      controls.set(
        key,
        radioGroup(key, isNamed ? sharingGroup(item, levels.flat()) : groupOf(item, levels), levels),
      );
    } else if (type === 'checkbox') {
      controls.set(key, checkbox(key, item));
    } else if (isWritable(value)) {
      controls.set(key, { read: value, prepare: (_, next) => () => value.set(next) });
    }
  }
  return controls;
}

/** Finds a control by its key, or a group by the id of one of its radios. What it gives throws for any other key. */
export function controlFinder(who: string, levels: readonly Level[]): (key: string) => Control {
  const controls = controlsOf(levels);
  return (key) => {
    const control = controls.get(key);
    if (control) return control;
    const radio = levels.flat().find(({ type, id }) => type === 'radio' && id !== undefined && id === key);
    if (radio) return radioGroup(key, groupOf(radio, levels), levels);
    const known = [...controls.keys()].join(', ') || 'none';
    throw menuError(
      `${who} takes the id of a checkbox or field, or a radio group's name (${known}), but got "${key}".`,
    );
  };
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

/** A group ends with its level, as it does on screen, unless the app holds its state under a name or in a signal. */
function groupOf(radio: MenuItemBuilder, levels: readonly Level[]): MenuItemBuilder[] {
  const { group, checked, remembered } = radio;
  const spansLevels = isWritable(group) || (!!group && checked !== remembered);
  return sharingGroup(
    radio,
    spansLevels ? levels.flat() : (levels.find((level) => level.includes(radio)) ?? []),
  );
}

function sharingGroup({ group }: MenuItemBuilder, items: Level): MenuItemBuilder[] {
  return items.filter((other) => other.type === 'radio' && other.group === group);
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

function radioGroup(key: string, radios: MenuItemBuilder[], levels: readonly Level[]): Control {
  const { group } = radios[0];
  const values: unknown[] = radios.map(({ value }, index) => (value === undefined ? index : value));
  return {
    read: () => (isWritable(group) ? group() : values[radios.findIndex(isChecked)]),
    prepare(who, value) {
      demandAmong(`${who}: "${key}"`, values, value);
      if (isWritable(group)) return () => group.set(value);
      const chosen = radios[values.indexOf(value)];
      const steps = groupOf(chosen, levels).map((radio) => checker(who, key, radio, radio === chosen));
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
