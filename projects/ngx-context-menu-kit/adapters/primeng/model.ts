import { isSignal, untracked } from '@angular/core';
import type { ContextMenuEntry, ContextMenuSource } from 'ngx-context-menu-kit';
import { definitions, isRecord, type MenuDefinition, refuse } from 'ngx-context-menu-kit/private/front';
import { failedItem } from '../shared/wrong-values';
import { warnOfDropped } from './dropped-fields';
import { appearanceOf, toItem } from './items';
import type { PrimeNgItem } from './types';

type Items = readonly PrimeNgItem[] | null | undefined;

/** One of the app's items, and what it has been made into. */
interface Slot {
  /** The newest object that the app has given for this item. */
  given: PrimeNgItem;
  /** What `entry` was made for. */
  appearance?: string;
  entry?: ContextMenuEntry;
  submenu?: PrimeNgModel;
}

const modelSources = /* @__PURE__ */ new WeakSet<object>();

/**
 * A menu from PrimeNG's `MenuItem[]`, or from a signal or function that gives it. An open menu follows the model, also
 * when an array is changed in place.
 */
export function fromPrimeNg(items: readonly PrimeNgItem[] | (() => Items)): ContextMenuSource {
  const source = sourceOf(items);
  modelSources.add(source as object);
  return source;
}

/** Whether `fromPrimeNg()` has made this source. */
export function isModel(source: ContextMenuSource): boolean {
  return modelSources.has(source as object);
}

function sourceOf(items: readonly PrimeNgItem[] | (() => Items)): ContextMenuSource {
  const modelOf = (read: () => unknown): ContextMenuSource => new PrimeNgModel(read, new Set()).source;
  if (isSignal(items)) return modelOf(items);
  if (typeof items !== 'function') {
    const list = listOf(items);
    return modelOf(() => list);
  }
  // A toolbar reads entries in a `computed()`, where the app's function could not write a signal. So there it is called
  // untracked, and its signals are followed through a source function, which may write.
  const model = modelOf(() => untracked(items));
  return () => {
    items();
    return model;
  };
}

/** One level of a model. It is read again whenever the menu is, as `p-contextMenu` is at each check. */
class PrimeNgModel implements MenuDefinition {
  readonly #read: () => unknown;
  readonly #warned: Set<string>;
  #list?: readonly PrimeNgItem[];
  #slots: Slot[] = [];

  constructor(read: () => unknown, warned: Set<string>) {
    this.#read = read;
    this.#warned = warned;
    definitions.set(this, this);
  }

  /** Anything that has a definition is a source, though the public type names only the public ones. */
  get source(): ContextMenuSource {
    return this as unknown as ContextMenuSource;
  }

  entries(): ContextMenuEntry[] {
    this.#take(listOf(this.#read()));
    return this.#slots.map(({ entry }) => entry);
  }

  /** A submenu reads the model from its root, so that it follows the app's signal even where its parent is not shown. */
  #childrenOf(slot: Slot): Items {
    const list = listOf(this.#read());
    if (list !== this.#list) this.#take(list);
    return slot.given.items;
  }

  #take(list: readonly PrimeNgItem[]): void {
    const appearances = list.map(appearanceOf);
    this.#list = list;
    this.#slots = matchSlots(this.#slots, list, appearances);
    this.#slots.forEach((slot, index) => {
      slot.given = list[index];
      if (slot.appearance === appearances[index]) return;
      slot.appearance = appearances[index];
      slot.entry = this.#entryOf(slot, index);
    });
  }

  #entryOf(slot: Slot, index: number): ContextMenuEntry {
    const { given } = slot;
    if (!given) return undefined;
    if (!isRecord(given)) return failedItem(`fromPrimeNg(): item ${index}`, 'a MenuItem', given);
    if (typeof ngDevMode === 'undefined' || ngDevMode) warnOfDropped(given, this.#warned);
    if (!given.items?.length) return toItem(() => slot.given);
    slot.submenu ??= new PrimeNgModel(() => this.#childrenOf(slot), this.#warned);
    return toItem(() => slot.given, slot.submenu.source);
  }
}

function listOf(given: unknown): readonly PrimeNgItem[] {
  const list = given ?? [];
  return Array.isArray(list) ? list : refuse('fromPrimeNg()', 'an array of MenuItem', given);
}

/**
 * Gives each item the slot that it had, or else that of an item that looked the same. A function may make new objects
 * at every call, and an entry that was new each time would never still be in the menu when it comes to run.
 */
function matchSlots(slots: Slot[], list: readonly PrimeNgItem[], appearances: string[]): Slot[] {
  const byIdentity = groupBy(slots, ({ given }) => given);
  const kept = list.map((given) => byIdentity.get(given)?.shift());
  const taken = new Set(kept);
  const spare = slots.filter((slot) => !taken.has(slot));
  const byAppearance = groupBy(spare, ({ appearance }) => appearance);
  return list.map(
    (given, index) => kept[index] ?? byAppearance.get(appearances[index])?.shift() ?? { given },
  );
}

function groupBy(slots: Slot[], keyOf: (slot: Slot) => unknown): Map<unknown, Slot[]> {
  const groups = new Map<unknown, Slot[]>();
  for (const slot of slots) {
    const group = groups.get(keyOf(slot)) ?? [];
    group.push(slot);
    groups.set(keyOf(slot), group);
  }
  return groups;
}
