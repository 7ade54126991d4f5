import { untracked } from '@angular/core';
import type { ContextMenuEntry, ContextMenuSource } from 'ngx-context-menu-kit';
import { isElement, type Untyped } from 'ngx-context-menu-kit/private/front';
import { commandItem } from './commands';
import { controlItem, type FormControl } from './controls';
import { restoreProperties } from './item-properties';
import { attribute, MENU_ITEM, unnestItems } from './markup';
import { refuseValue } from '../shared/wrong-values';

/** The types of `<input>` that are clicked, not typed in. */
const CLICKED_INPUT = /^(checkbox|radio|button|submit|reset|image|file)$/;

/**
 * A menu from an HTML `<menu>`, read at each opening. Running an item clicks its element and updates its state.
 * Before that the element gets a cancellable `show` event, whose `relatedTarget` is the trigger.
 */
export function fromMenuElement<T = Untyped>(menu: Element): ContextMenuSource<T> {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (!isElement(menu) || !menu.matches('menu')) refuseValue('fromMenuElement()', 'a <menu> element', menu);
  }
  return (_, { trigger }) => {
    repair(menu);
    const show = new MouseEvent('show', { cancelable: true, relatedTarget: trigger });
    // A signal that a listener reads must not have the event sent again.
    if (!untracked(() => menu.dispatchEvent(show))) return null;
    // A listener may have added items.
    repair(menu);
    return entriesIn(menu);
  };
}

/** Makes the element what it was in a browser that knew `<menuitem>`. */
function repair(menu: Element): void {
  unnestItems(menu);
  restoreProperties(menu);
}

function entriesIn(parent: Element): ContextMenuEntry[] {
  return ([...parent.children] as HTMLElement[]).flatMap(entriesOf);
}

function entriesOf(element: HTMLElement): ContextMenuEntry[] {
  if (element.hasAttribute('hidden')) return [];
  if (element.matches('hr')) return [null];
  if (element.matches('menu')) return nestedMenu(element);
  if (element.matches(`${MENU_ITEM}, a, button`)) return [commandItem(element)];
  if (!element.matches('input, select, textarea')) return entriesIn(element);
  const control = element as FormControl;
  if (control.type === 'hidden') return [];
  return [CLICKED_INPUT.test(control.type) ? commandItem(control) : controlItem(control)];
}

/** With a label it is a submenu, and with none a group between separators. An empty label hides it. */
function nestedMenu(menu: HTMLElement): ContextMenuEntry[] {
  if (!menu.hasAttribute('label')) return [null, ...entriesIn(menu), null];
  const text = attribute(menu, 'label');
  if (!text) return [];
  const icon = attribute(menu, 'icon');
  return [
    {
      id: menu.id || undefined,
      text,
      icon: icon ? { url: icon } : undefined,
      title: attribute(menu, 'title') || undefined,
      enabled: !menu.hasAttribute('disabled'),
      children: () => entriesIn(menu),
    },
  ];
}
