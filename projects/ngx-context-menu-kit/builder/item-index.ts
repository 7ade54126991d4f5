import { sameList } from 'ngx-context-menu-kit/private/front';
import { typeOf } from 'ngx-context-menu-kit/private/items';
import { changes } from './changes';
import { MenuItemBuilder } from './menu-item-builder';
import { groupNameOf, RadioGroups } from './radio-groups';

/** Gives the list that a `MenuBuilder` keeps its items in, and nothing for any other source. */
type MembersOf = (source: unknown) => readonly MenuItemBuilder[] | undefined;

interface Level {
  /** The builder's or the app's own list, which may have changed since. */
  readonly entries: readonly unknown[];
  /** The builder items among the entries that have been read. */
  readonly items: MenuItemBuilder[];
  readCount: number;
}

/**
 * The builder items of a menu and of its submenus. It is kept between calls and takes in what is added, so that asking
 * for every item walks the menu once.
 */
export class ItemIndex {
  readonly #membersOf: MembersOf;
  /** By source, so that a cycle is walked once. */
  readonly #levels = new Map<unknown, Level>();
  /** By `id`, and radios also by their group's name. */
  readonly #byName = new Map<string, MenuItemBuilder[]>();
  /** The app changes an array with no notice, so only a copy can tell. */
  readonly #arrays: { array: readonly unknown[]; copy: readonly unknown[] }[] = [];
  readonly #rearrangements = changes.rearrangements;
  #additions = changes.additions;
  /** How often a name or a submenu was met again. The first in a walk from the top counts. */
  #repeats = 0;
  #radioGroups?: RadioGroups;

  constructor(menu: unknown, membersOf: MembersOf) {
    this.#membersOf = membersOf;
    this.#addLevel(menu);
    this.#readNewEntries();
  }

  /** The items, level by level. */
  get levels(): MenuItemBuilder[][] {
    return [...this.#levels.values()].map(({ items }) => items);
  }

  get radioGroups(): RadioGroups {
    this.#radioGroups ??= new RadioGroups(this.levels);
    return this.#radioGroups;
  }

  /** The items with this `id` and the radios with this group, in the order of a walk from the top. */
  itemsNamed(name: string): readonly MenuItemBuilder[] {
    return this.#byName.get(name) ?? [];
  }

  /** Brings the index up to date. It gives false if that takes a new one. */
  tryUpdate(): boolean {
    if (this.#rearrangements !== changes.rearrangements) return false;
    if (!this.#arrays.every(({ array, copy }) => sameList(array, copy))) return false;
    if (this.#additions === changes.additions) return true;

    const repeatsBefore = this.#repeats;
    this.#additions = changes.additions;
    this.#readNewEntries();
    return this.#repeats === repeatsBefore;
  }

  #readNewEntries(): void {
    // A map's iterator also reaches the levels that are added meanwhile.
    for (const level of this.#levels.values()) {
      for (; level.readCount < level.entries.length; level.readCount++) {
        const entry = level.entries[level.readCount];
        if (!(entry instanceof MenuItemBuilder)) continue;
        this.#addItem(entry, level);
        if (entry.alternate) this.#addItem(entry.alternate, level);
      }
    }
  }

  #addItem(item: MenuItemBuilder, level: Level): void {
    item.ɵmarkIndexed();
    level.items.push(item);
    this.#addLevel(item.children);
    this.#addName(item.id, item);
    this.#addName(groupNameOf(item), item);
    if (typeOf(item) === 'radio') this.#radioGroups = undefined;
  }

  #addName(name: string | undefined, item: MenuItemBuilder): void {
    if (name === undefined) return;
    const namesakes = this.#byName.get(name);
    if (namesakes) {
      namesakes.push(item);
      this.#repeats++;
    } else {
      this.#byName.set(name, [item]);
    }
  }

  #addLevel(source: unknown): void {
    if (this.#levels.has(source)) {
      this.#repeats++;
      return;
    }
    const isArray = Array.isArray(source);
    const entries = isArray ? source : this.#membersOf(source);
    if (entries) this.#levels.set(source, { entries, items: [], readCount: 0 });
    if (isArray) this.#arrays.push({ array: source, copy: [...source] });
  }
}
