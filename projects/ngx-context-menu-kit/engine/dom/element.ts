export type Attributes = Record<string, unknown>;

/** Makes an element. Its class is this name after the library's prefix. */
export function create<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  name?: string,
): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  if (name) element.className = `ngx-contextmenu-${name}`;
  return element;
}

/** Writes the attributes that differ from the previous ones, and gives the new. `null` and `undefined` remove one. */
export function setAttributes(element: Element, next: Attributes, previous?: Attributes): Attributes {
  for (const name in previous) if (!(name in next)) element.removeAttribute(name);
  for (const name in next) {
    const value = next[name];
    if (previous && value === previous[name]) continue;
    if (value === null || value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, value as string);
  }
  return next;
}

export function classes(...names: (string | false | undefined)[]): string | undefined {
  return names.filter(Boolean).join(' ') || undefined;
}
