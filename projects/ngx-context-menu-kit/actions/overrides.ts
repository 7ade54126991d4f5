import {
  builderRevision,
  type ContextMenuEntry,
  type ContextMenuItem,
  type MenuDefinition,
} from 'ngx-context-menu-kit/private/front';
import { within } from 'ngx-context-menu-kit/private/items';
import { overlay } from './overlay';

/** The overrides that each menu is under. Shared menus may list each other, and none is laid on twice. */
const applied = /* @__PURE__ */ new WeakMap<MenuDefinition, Overrides[]>();

/** Lays fields over the items with an `id`, in every menu that is below a shared one. */
export class Overrides {
  readonly #byId = new Map<string, { fields: ContextMenuItem }[]>();
  /** The view of each menu and item. They are kept, as rows go by identity. */
  readonly #menus = new WeakMap<MenuDefinition, MenuDefinition>();
  readonly #items = new WeakMap<ContextMenuItem, ContextMenuItem>();

  constructor(owner: MenuDefinition) {
    applied.set(owner, [this]);
  }

  /** Gives the undo. */
  add(id: string, fields: ContextMenuItem): () => void {
    const added = { fields };
    this.#set(id, [...this.#of(id), added]);
    return () =>
      this.#set(
        id,
        this.#of(id).filter((other) => other !== added),
      );
  }

  /** The same menu, with these overrides laid over its items and over all below them. */
  over(menu: MenuDefinition): MenuDefinition {
    const known = applied.get(menu) ?? [];
    if (known.includes(this)) return menu;
    const view = this.#menus.get(menu) ?? this.#viewOf(menu);
    this.#menus.set(menu, view);
    applied.set(view, [...known, this]);
    return view;
  }

  #of(id: string | undefined): { fields: ContextMenuItem }[] {
    return this.#byId.get(id as string) ?? [];
  }

  #set(id: string, overrides: { fields: ContextMenuItem }[]): void {
    if (overrides.length) this.#byId.set(id, overrides);
    else this.#byId.delete(id);
    builderRevision.bump();
  }

  #viewOf(menu: MenuDefinition): MenuDefinition {
    // A `<context-menu>` calls the listeners of its own definition, so the view must share them.
    menu.checked ??= new Set();
    const own: MenuDefinition = {
      entries: () => menu.entries().map((entry) => this.#overEntry(entry)),
      override: (item) => this.#overEntry(menu.override?.(item) ?? item) as ContextMenuItem,
      enclose: (inner) => this.over(within(inner, menu)),
    };
    return Object.setPrototypeOf(own, menu);
  }

  /** An item with no override stays itself, so that events have the app's own object. */
  #overEntry(entry: ContextMenuEntry): ContextMenuEntry {
    if (!entry || !this.#byId.has(entry.id as string)) return entry;
    const view =
      this.#items.get(entry) ?? overlay(entry, () => this.#of(entry.id).map(({ fields }) => fields));
    this.#items.set(entry, view);
    return view;
  }
}
