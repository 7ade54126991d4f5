import { isSignal } from '@angular/core';
import { type ContextMenuItem, isFunction } from 'ngx-context-menu-kit/private/front';
import { originals } from 'ngx-context-menu-kit/private/items';

/** These may hold a function or a class as a mere value. */
const NO_METHODS: PropertyKey[] = ['constructor', 'data', 'value'];

/**
 * A live view of an item with some fields replaced. The library never changes an item, and a template's is no copy.
 * Of the layers that have a field, the last wins.
 */
export function overlay(item: ContextMenuItem, layers: () => readonly ContextMenuItem[]): ContextMenuItem {
  const layerWith = (name: PropertyKey): ContextMenuItem | undefined =>
    layers().findLast((layer) => name in layer);
  // The item's own methods keep it as `this`, which their private fields need. Each stays one function, as answers go by that.
  const methods = new WeakMap<object, unknown>();
  const ownField = (name: PropertyKey): unknown => {
    const value: unknown = Reflect.get(item, name);
    if (!isFunction(value) || isSignal(value) || NO_METHODS.includes(name)) return value;
    if (!methods.has(value)) methods.set(value, value.bind(item));
    return methods.get(value);
  };
  const view: ContextMenuItem = new Proxy(Object.create(item), {
    has: (_, name) => !!layerWith(name) || name in item,
    get(_, name) {
      const layer = layerWith(name);
      return layer ? Reflect.get(layer, name) : ownField(name);
    },
    set: (_, name, value) => Reflect.set(item, name, value),
  });
  originals.set(view, item);
  return view;
}
