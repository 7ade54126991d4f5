import { isSignal, untracked } from '@angular/core';
import { isWritable } from 'ngx-context-menu-kit/private/front';
import { typeOf } from 'ngx-context-menu-kit/private/items';
import type { MenuItemBuilder } from './menu-item-builder';

type Items = readonly MenuItemBuilder[];

/** The radios of a menu and of its submenus, by their groups. */
export class RadioGroups {
  readonly #inMenu: Map<unknown, Items>;
  /** For each radio, those of its group that stand in its level. */
  readonly #inLevel = new Map<MenuItemBuilder, Items>();

  constructor(levels: readonly Items[]) {
    this.#inMenu = radiosByGroup(levels.flat());
    const groups = levels.flatMap((level) => [...radiosByGroup(level).values()]);
    for (const radios of groups) {
      for (const radio of radios) {
        if (!this.#inLevel.has(radio)) this.#inLevel.set(radio, radios);
      }
    }
  }

  /** The radios that have this `group`, at any level. */
  sharing(group: unknown): Items {
    return this.#inMenu.get(group) ?? [];
  }

  /** A group ends with its level, as it does on screen, unless the app holds its state under a name or in a signal. */
  groupOf(radio: MenuItemBuilder): Items {
    const spansLevels = isWritable(radio.group) || (!!radio.group && !remembersState(radio));
    if (spansLevels) return this.sharing(radio.group);
    return this.#inLevel.get(radio) ?? [];
  }
}

/** Leaves exactly one radio checked in each group of a level that remembers its state. */
export function settleRadios(level: Items): void {
  for (const [group, radios] of radiosByGroup(level)) {
    const isHeldByApp = isWritable(group) || !radios.every(remembersState);
    if (!isHeldByApp) untracked(() => settleGroup(radios));
  }
}

/** With no menu open there is no subject, so a function of the subject counts as unchecked. */
export function isChecked({ checked }: MenuItemBuilder): boolean {
  return isSignal(checked) && !!checked();
}

/** The last radio that was given `checked: true` wins, then the one that was checked before, then the first. */
function settleGroup(radios: Items): void {
  const checked = radios.filter(isChecked);
  const claimants = checked.filter((radio) => radio.ɵclaimsGroup);
  const chosen = claimants.at(-1) ?? checked[0] ?? radios[0];
  for (const radio of radios) {
    radio.ɵclaimsGroup = false;
    radio.ɵremembered?.set(radio === chosen);
  }
}

function remembersState({ checked, ɵremembered: remembered }: MenuItemBuilder): boolean {
  return checked === remembered;
}

function radiosByGroup(items: Items): Map<unknown, MenuItemBuilder[]> {
  const groups = new Map<unknown, MenuItemBuilder[]>();
  for (const item of items) {
    if (typeOf(item) !== 'radio') continue;
    const radios = groups.get(item.group) ?? [];
    radios.push(item);
    groups.set(item.group, radios);
  }
  return groups;
}

/** A radio's `group`, if that is a name. */
export function groupNameOf(item: MenuItemBuilder): string | undefined {
  return typeOf(item) === 'radio' && typeof item.group === 'string' ? item.group : undefined;
}
