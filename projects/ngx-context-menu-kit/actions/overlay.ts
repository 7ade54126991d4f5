import type { ContextMenuItem } from 'ngx-context-menu-kit/front';

/** A live view of an item with some fields replaced. The library never changes an item, and a template's is no copy. */
export function overlay(item: ContextMenuItem, fields: () => ContextMenuItem): ContextMenuItem {
  return new Proxy(Object.create(item), {
    has: (_, name) => name in fields() || name in item,
    get(_, name) {
      const owner = name in fields() ? fields() : item;
      const value = Reflect.get(owner, name);
      // A directive's methods reach its private fields.
      return /Inputs|reportChecked/.test(String(name)) ? value?.bind(item) : value;
    },
  });
}
