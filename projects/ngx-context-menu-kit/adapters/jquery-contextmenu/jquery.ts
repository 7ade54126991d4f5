import type { Untyped } from 'ngx-context-menu-kit/private/front';

/** The page's jQuery, if it has one. The library never loads it. */
export function pageJQuery(): Untyped {
  const { jQuery } = globalThis as { jQuery?: unknown };
  return typeof jQuery === 'function' ? jQuery : undefined;
}

/**
 * An element as jQuery contextMenu hands it to callbacks: a jQuery object, if the page has jQuery.
 * Members that only the element has stay within reach, so `this.dataset` works on a page with or without it.
 */
export function wrapped(element: Element | undefined): Untyped {
  const $element = pageJQuery()?.(element);
  if (!$element || !element) return $element ?? element;
  // jQuery tells an element from a list of them by `nodeType`.
  const ownerOf = (name: PropertyKey): object =>
    name in element && !(name in $element) && name !== 'nodeType' ? element : $element;
  return new Proxy($element, {
    get(_, name): unknown {
      const owner = ownerOf(name);
      const value: unknown = Reflect.get(owner, name);
      return owner === element && typeof value === 'function' ? value.bind(element) : value;
    },
    set: (_, name, value) => Reflect.set(ownerOf(name), name, value),
  });
}
