/** The elements that make a row or a level of an HTML menu. */
const PARTS = 'menu, menuitem, command, hr, li, a, button, label, input, select, textarea';

export const MENU_ITEM = 'menuitem, command';

export function tidy(text: string | null | undefined): string {
  return (text ?? '').replace(/\s+/g, ' ').trim();
}

export function attribute(element: Element, name: string): string {
  return tidy(element.getAttribute(name));
}

export function typeOf(element: Element): string {
  return attribute(element, 'type').toLowerCase();
}

/** The element with this id in the same document, shadow root or detached tree. */
export function findById(from: Element, id: string): Element | undefined {
  const root = from.getRootNode() as Document | Element;
  if ('getElementById' in root) return root.getElementById(id) ?? undefined;
  return [root, ...root.querySelectorAll('[id]')].find((element) => element.id === id);
}

/**
 * `<menuitem>` and `<command>` once needed no end tag, and today's parsers put all that follows one inside it.
 * This moves it back out. Merely reading past it would not do: a click would bubble through every earlier item.
 */
export function unnestItems(menu: Element): void {
  for (const item of menu.querySelectorAll(MENU_ITEM)) {
    const first = [...item.children].find((child) => child.matches(PARTS) || child.querySelector(PARTS));
    const nodes: Node[] = [...item.childNodes];
    if (first) item.after(...nodes.slice(nodes.indexOf(first)));
  }
}

/** What a person would call the element. */
export function labelOf(element: Element): string {
  const isControl = element.matches('input, select, textarea');
  const isButton = element.matches('input') && /^(button|submit|reset)$/.test(typeOf(element));
  const label = isControl ? ((element as HTMLInputElement).labels?.[0] ?? element.closest('label')) : element;
  return (
    attribute(element, isButton ? 'value' : 'label') ||
    (label && tidy(textOf(label))) ||
    ['aria-label', 'title', 'placeholder', 'alt', 'name']
      .map((name) => attribute(element, name))
      .find(Boolean) ||
    ''
  );
}

function textOf(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return node.nodeValue ?? '';
  if ((node as Element).matches?.('select, textarea, script, style, [aria-hidden=true]')) return '';
  return [...node.childNodes].map(textOf).join('');
}
