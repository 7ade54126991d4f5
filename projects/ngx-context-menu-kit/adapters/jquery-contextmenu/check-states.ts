import { signal, untracked, type WritableSignal } from '@angular/core';
import type { KeyedItem, KeyedItems } from './types';

/** Whether a checkbox or radio is checked. */
export interface CheckState {
  checked: WritableSignal<boolean>;
  /** Unchecks the rest of the group. The menu does so only within one level. */
  uncheckOthers(): void;
}

/** The states of a menu's checkboxes and radios. A group may span submenus, as `<input>`s with one name do. */
export class CheckStates {
  readonly #groups = new Map<unknown, WritableSignal<boolean>[]>();

  /** jQuery contextMenu: a group may have no radio checked. */
  ofInput(item: KeyedItem): CheckState {
    return this.#join(item.type === 'radio' ? this.#group(item.radio) : [], !!item.selected);
  }

  /** contextMenuCommon: a group starts at its first radio, and `checked` on the app's item tells the state. */
  ofCommand(item: KeyedItem, level: KeyedItems): CheckState {
    const isRadio = item.type === 'radio';
    const group = isRadio ? this.#group(groupName(item) ?? level) : [];
    const isChecked = untracked(() => !!(item.checked || item.selected));
    const state = this.#join(group, isChecked || (isRadio && !group.length));
    const set = (value: unknown): void => {
      if (value) state.uncheckOthers();
      state.checked.set(!!value);
    };
    // Reflect, because a frozen item is no mistake.
    for (const name of ['checked', 'selected'])
      Reflect.defineProperty(item, name, { configurable: true, enumerable: true, get: state.checked, set });
    return state;
  }

  #group(key: unknown): WritableSignal<boolean>[] {
    const group = this.#groups.get(key) ?? [];
    this.#groups.set(key, group);
    return group;
  }

  #join(group: WritableSignal<boolean>[], isChecked: boolean): CheckState {
    const checked = signal(isChecked);
    const uncheckOthers = (): void =>
      untracked(() => {
        for (const other of group) if (other !== checked) other.set(false);
      });
    group.push(checked);
    if (isChecked) uncheckOthers();
    return { checked, uncheckOthers };
  }
}

export function groupName({ radiogroup, radio }: KeyedItem): string | undefined {
  return `${radiogroup ?? radio ?? ''}` || undefined;
}
