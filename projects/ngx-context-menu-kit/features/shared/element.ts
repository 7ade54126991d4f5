/** Makes an element. Its class is this name after the library's prefix. */
export function create<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  name: string,
  attributes: Record<string, string> = {},
): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  element.className = `ngx-contextmenu-${name}`;
  for (const key in attributes) element.setAttribute(key, attributes[key]);
  return element;
}
