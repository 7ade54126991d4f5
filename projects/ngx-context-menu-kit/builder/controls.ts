import { isSignal, type WritableSignal } from '@angular/core';
import { isWritable, menuError, refuse } from 'ngx-context-menu-kit/private/front';
import { typeOf } from 'ngx-context-menu-kit/private/items';
import type { ItemIndex } from './item-index';
import type { MenuItemBuilder } from './menu-item-builder';
import { groupNameOf, isChecked, type RadioGroups } from './radio-groups';

/** One value of a menu: a checkbox, a radio group, or an item whose `value` is a writable signal. */
export interface Control {
  read(): unknown;
  /** Throws for a value that cannot be set, and else gives the step that sets it. */
  prepare(who: string, value: unknown): () => void;
}

/** The controls of a menu, by key. The first to use a key keeps it. */
export function controlsOf(index: ItemIndex): Map<string, Control> {
  const controls = new Map<string, Control>();
  for (const item of index.levels.flat()) {
    const key = keyOf(item);
    if (key === undefined || controls.has(key)) continue;
    const control = controlOf(key, item, index);
    if (control) controls.set(key, control);
  }
  return controls;
}

/** Finds a control by its key, or a group by the id of one of its radios. It throws for any other key. */
export function findControl(who: string, key: string, index: ItemIndex): Control {
  const items = index.itemsNamed(key);
  for (const item of items) {
    const control = keyOf(item) === key && controlOf(key, item, index);
    if (control) return control;
  }
  const radio = items.find((item) => typeOf(item) === 'radio');
  if (radio) return radioGroup(key, index.radioGroups.groupOf(radio), index.radioGroups);

  const known = [...controlsOf(index).keys()].join(', ') || 'none';
  throw menuError(
    `${who} takes the id of a checkbox or field, or a radio group's name (${known}), but got "${key}".`,
  );
}

function keyOf(item: MenuItemBuilder): string | undefined {
  return groupNameOf(item) ?? item.id;
}

function controlOf(key: string, item: MenuItemBuilder, index: ItemIndex): Control | undefined {
  if (typeOf(item) === 'checkbox') return checkbox(key, item);
  if (typeOf(item) === 'radio') {
    const groups = index.radioGroups;
    const isNamed = groupNameOf(item) !== undefined;
    return radioGroup(key, isNamed ? groups.sharing(item.group) : groups.groupOf(item), groups);
  }
  return isWritable(item.value) ? field(item.value) : undefined;
}

function field(state: WritableSignal<unknown>): Control {
  return { read: state, prepare: (_, value) => () => state.set(value) };
}

function checkbox(key: string, item: MenuItemBuilder): Control {
  const [off, on] = item.ɵcheckboxValues ?? [false, true];
  return {
    read() {
      if (!isSignal(item.checked)) return undefined;
      return isChecked(item) ? on : off;
    },
    prepare(who, value) {
      demandAmong(`${who}: "${key}"`, [off, on], value);
      return prepareChecked(who, key, item, Object.is(value, on));
    },
  };
}

function radioGroup(key: string, radios: readonly MenuItemBuilder[], groups: RadioGroups): Control {
  const { group } = radios[0];
  const valueAt = (position: number): unknown => {
    const { value } = radios[position];
    return value === undefined ? position : value;
  };
  return {
    read() {
      if (isWritable(group)) return group();
      const position = radios.findIndex(isChecked);
      return position < 0 ? undefined : valueAt(position);
    },
    prepare(who, value) {
      const values = radios.map((_, position) => valueAt(position));
      demandAmong(`${who}: "${key}"`, values, value);
      if (isWritable(group)) return () => group.set(value);
      const chosen = radios[values.indexOf(value)];
      const steps = groups.groupOf(chosen).map((radio) => prepareChecked(who, key, radio, radio === chosen));
      return () => steps.forEach((step) => step());
    },
  };
}

function prepareChecked(who: string, key: string, { checked }: MenuItemBuilder, state: boolean): () => void {
  if (isWritable(checked)) return () => checked.set(state);
  throw menuError(
    `${who} cannot set "${key}", because a function or a later value gives its state. Give it a boolean or a writable signal.`,
  );
}

function demandAmong(who: string, choices: unknown[], value: unknown): void {
  if (!choices.includes(value)) refuse(who, `one of ${choices.map(String).join(', ')}`, value);
}
