import { Injector, untracked } from '@angular/core';
import {
  builderRevision,
  closedMenu,
  type ContextMenuEntry,
  type ContextMenuItem,
  type ContextMenuOptions,
  definitionOf,
  definitions,
  demand,
  ENTRY,
  isRecord,
  isString,
  refuse,
  type Untyped,
  validateMenuOptions,
} from 'ngx-context-menu-kit/private/front';
import {
  findRunnable,
  gateFor,
  Inquiry,
  isRepeat,
  pathsIn,
  perform,
  preventRepeats,
  typeOf,
  withRecords,
} from 'ngx-context-menu-kit/private/items';
import { changes } from './changes';
import { controlsOf, findControl } from './controls';
import { ItemIndex } from './item-index';
import { createItem, MenuItemBuilder } from './menu-item-builder';
import { settleRadios } from './radio-groups';

/** A menu made from code. A wrong argument throws at the call, and a change shows in an open menu. */
export class MenuBuilder<T = Untyped> {
  readonly #members: MenuItemBuilder<T>[] = [];
  #options?: ContextMenuOptions<T>;
  #index?: ItemIndex;
  /** What `items` gave last, and the count of rearrangements at that time. */
  #listed?: { items: readonly MenuItemBuilder<T>[]; rearrangements: number };

  constructor() {
    definitions.set(this, { entries: () => this.#settled(), options: () => this.#options });
  }

  /** The items, with separators and headers, as they are now. */
  get items(): readonly MenuItemBuilder<T>[] {
    const { rearrangements } = changes;
    if (this.#listed?.rearrangements !== rearrangements) {
      this.#listed = { items: Object.freeze([...this.#settled()]), rearrangements };
    }
    return this.#listed.items;
  }

  /** Adds an item at the end, and returns the item. */
  newMenuItem(text?: ContextMenuItem<T>['text'], click?: ContextMenuItem<T>['click']): MenuItemBuilder<T> {
    const item = createItem('newMenuItem()', text, click);
    this.add(item);
    return item;
  }

  /** Adds an item at `index`, and returns the item. */
  newMenuItemAt(
    index: number,
    text?: ContextMenuItem<T>['text'],
    click?: ContextMenuItem<T>['click'],
  ): MenuItemBuilder<T> {
    validateIndex('newMenuItemAt()', index, this.#members.length);
    const item = createItem('newMenuItemAt()', text, click);
    this.#splice(index, 0, [item]);
    return item;
  }

  /** Adds a separator at the end. */
  addSeparator(): this {
    return this.add(null);
  }

  /** Adds a separator at `index`. */
  addSeparatorAt(index: number): this {
    validateIndex('addSeparatorAt()', index, this.#members.length);
    return this.#splice(index, 0, [toItem('addSeparatorAt()', null)]);
  }

  /** Adds a header, which names the items below it. */
  addHeader(text: ContextMenuItem<T>['text']): this {
    return this.add(toItem('addHeader()', { type: 'header', text }));
  }

  /** Adds entries at the end. A plain item is copied into a `MenuItemBuilder`. */
  add(...entries: ContextMenuEntry<T>[]): this {
    const given = entries.filter((entry) => entry === null || !!entry) as (ContextMenuItem<T> | null)[];
    const items = given.map((entry) => toItem('add()', entry));
    return this.#splice(this.#members.length, 0, items);
  }

  /** Removes the last item, if there is one. */
  removeLast(): this {
    return this.#splice(-1, 1);
  }

  /** Removes the item at `index`. */
  removeAt(index: number): this {
    validateIndex('removeAt()', index, this.#members.length - 1);
    return this.#splice(index, 1);
  }

  /** Removes every item. */
  clear(): this {
    return this.#splice(0, this.#members.length);
  }

  /** Sets the menu's own options, over those that it has. */
  setOptions(options: ContextMenuOptions<T>): this {
    validateMenuOptions('setOptions()', options);
    this.#options = { ...this.#options, ...options };
    builderRevision.bump();
    return this;
  }

  /** The item with this `id`, here or in a builder submenu. */
  get(id: string): MenuItemBuilder<T> | undefined {
    demand('get()', ['a string', (value) => typeof value === 'string'], id);
    const named = this.#currentIndex().itemsNamed(id);
    return named.find((item) => item.id === id);
  }

  /** Runs an item as a click would, with no menu shown. Nothing runs if it or a parent is disabled, hidden or pending, or while it is busy. */
  click(id: string, ...given: [subject?: T]): this {
    const [subject] = given;
    const item = (isString(id) && this.get(id)) || refuse('click()', 'the id of an item in this menu', id);
    untracked(() => {
      const context = withRecords(
        { source: this, subject, hasSubject: given.length > 0, injector: Injector.NULL },
        'row',
        this.#options ?? {},
      );
      Object.assign(context, { menu: closedMenu(context.subject, context.subjects) });
      const gate = gateFor(new Inquiry(), false);
      const path = findRunnable(
        () => pathsIn(definitionOf(this), context),
        (other) => other.item === item,
        (other) => gate(other).blockedBy,
      );
      if (!path || isRepeat(item, undefined)) return;
      preventRepeats(item, undefined);
      perform(gate(path).path, {});
    });
    return this;
  }

  /** The value of a checkbox or field by its `id`, or of a radio group by its name or a radio's `id`. */
  value(id: string): unknown {
    return findControl('value()', id, this.#currentIndex()).read();
  }

  /** Sets the value of a checkbox, field or radio group. No handler is called. */
  setValue(id: string, value: unknown): this {
    return this.#write('setValue()', [[id, value]]);
  }

  /** Every value, by `id` or group name. */
  values(): Record<string, unknown> {
    const controls = [...controlsOf(this.#currentIndex())];
    return Object.fromEntries(controls.map(([key, control]) => [key, control.read()]));
  }

  /** Sets several values. If one is wrong, none is set. */
  setValues(values: Readonly<Record<string, unknown>>): this {
    demand('setValues()', ['an object of values by id', isRecord], values);
    return this.#write('setValues()', Object.entries(values));
  }

  #write(who: string, values: [string, unknown][]): this {
    untracked(() => {
      const index = this.#currentIndex();
      const steps = values.flatMap(([key, value]) => {
        const control = findControl(who, key, index);
        // So that what values() gave can always be set again, controlled items included.
        return Object.is(control.read(), value) ? [] : control.prepare(who, value);
      });
      steps.forEach((step) => step());
    });
    return this;
  }

  #splice(index: number, count: number, items: readonly MenuItemBuilder<T>[] = []): this {
    const isAtEnd = index === this.#members.length;
    const hasRadio = items.some((item) => typeOf(item) === 'radio');
    if (isAtEnd && !hasRadio) changes.additions++;
    else changes.rearrangements++;

    this.#members.splice(index, count, ...items);
    this.#listed = undefined;
    builderRevision.bump();
    return this;
  }

  #settled(): MenuItemBuilder<T>[] {
    settleRadios(this.#members);
    return this.#members;
  }

  #currentIndex(): ItemIndex {
    if (this.#index?.tryUpdate()) return this.#index;
    this.#index = new ItemIndex(this, (source) =>
      source instanceof MenuBuilder ? source.#settled() : undefined,
    );
    return this.#index;
  }
}

function toItem<T>(who: string, entry: ContextMenuItem<T> | null): MenuItemBuilder<T> {
  if (entry instanceof MenuItemBuilder) return entry;
  const fields = entry ?? { type: 'separator' };
  demand(who, ENTRY, fields);
  return new MenuItemBuilder<T>().ɵassign(who, fields);
}

function validateIndex(who: string, index: number, last: number): void {
  if (Number.isInteger(index) && index >= 0 && index <= last) return;
  refuse(who, last < 0 ? 'the index of an item, and the menu is empty' : `an index from 0 to ${last}`, index);
}
