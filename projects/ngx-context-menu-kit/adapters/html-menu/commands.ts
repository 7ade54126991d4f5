import type { ContextMenuItem } from 'ngx-context-menu-kit';
import { isString } from 'ngx-context-menu-kit/private/front';
import { attribute, findById, labelOf, MENU_ITEM, typeOf } from './markup';
import { failedItem } from '../shared/wrong-values';

/** The row for a `<menuitem>`, `<command>`, link, button, checkbox or radio. One with no label has none. */
export function commandItem(element: HTMLElement): ContextMenuItem | undefined {
  const master = masterOf(element);
  if (isString(master)) {
    return failedItem(
      'The "command" attribute',
      'the id of an element that does not lead back to it',
      master,
    );
  }
  const text = (): string => labelOf(element) || labelOf(master);
  if (!text()) return undefined;
  const either = (name: string): string => attribute(element, name) || attribute(master, name);
  const type = master.matches(`${MENU_ITEM}, input`) ? typeOf(master) : '';
  const icon = either('icon');
  return {
    id: element.id || undefined,
    text,
    icon: icon ? { url: icon } : undefined,
    title: either('title') || undefined,
    accessKey: [...either('accesskey')][0],
    default: element.hasAttribute('default'),
    enabled: () => ![element, master].some((one) => one.matches('[disabled], :disabled')),
    click: (_, { trigger }) => click(master, trigger),
    ...((type === 'checkbox' || type === 'radio') && checkable(master, type)),
    ...(master.matches('a[href]') && link(master)),
  };
}

/**
 * A `command` attribute makes an item stand for another element, which may in turn stand for a third.
 * Gives the last of them, or the id at which the chain breaks.
 */
function masterOf(element: HTMLElement): HTMLElement | string {
  const chain = new Set([element]);
  let current = element;
  while (current.matches(MENU_ITEM) && current.hasAttribute('command')) {
    const id = attribute(current, 'command');
    const next = findById(current, id) as HTMLElement | undefined;
    if (!next || chain.has(next)) return id;
    chain.add(next);
    current = next;
  }
  return current;
}

function checkable(element: HTMLElement, type: 'checkbox' | 'radio'): ContextMenuItem {
  if (element.matches('input'))
    return { type, checked: () => (element as HTMLInputElement).checked, keepOpen: true };
  return {
    type,
    checked: () => element.hasAttribute('checked'),
    click: (_, { trigger }) => toggle(element, type, trigger),
  };
}

/** As with an `<input>`, listeners see the new state, and cancelling the click takes it back. */
function toggle(element: HTMLElement, type: 'checkbox' | 'radio', trigger: Element | undefined): void {
  const group = type === 'radio' ? radioGroupOf(element) : [element];
  const before = group.map((item) => item.hasAttribute('checked'));
  group.forEach((item, index) =>
    item.toggleAttribute('checked', type === 'radio' ? item === element : !before[index]),
  );
  if (!click(element, trigger))
    group.forEach((item, index) => item.toggleAttribute('checked', before[index]));
}

function radioGroupOf(radio: Element): Element[] {
  const menu = radio.closest('menu');
  const others = [...((menu ?? radio.parentElement)?.querySelectorAll(MENU_ITEM) ?? [])];
  return others.filter(
    (other) =>
      typeOf(other) === 'radio' &&
      other.closest('menu') === menu &&
      attribute(other, 'radiogroup') === attribute(radio, 'radiogroup'),
  );
}

/** HTML 5.1 has the click name what the menu opened on. Tells whether it went uncancelled. */
function click(element: Element, relatedTarget: Element | undefined): boolean {
  return element.dispatchEvent(
    new MouseEvent('click', { bubbles: true, cancelable: true, composed: true, relatedTarget }),
  );
}

/** A plain click goes to the page's own link, with its listeners. Any other is the browser's, as for a new tab. */
function link(element: HTMLElement): ContextMenuItem {
  return {
    href: attribute(element, 'href'),
    click: (_, { event, trigger }) => {
      const { button, ctrlKey, metaKey, shiftKey } = (event ?? {}) as MouseEvent;
      if (button || ctrlKey || metaKey || shiftKey) return;
      event?.preventDefault();
      click(element, trigger);
    },
  };
}
