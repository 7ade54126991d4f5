import { ariaKeys } from 'ngx-context-menu-kit/private/items';
import type { RowState } from 'ngx-context-menu-kit/private/rows';
import { Action } from './action';
import type { ContextMenuAction } from './action-types';

/** The attributes that belong to an action, by name. One with no value is removed. */
type Attributes = Record<string, unknown>;

/** What tells of an action on any element, apart from its being disabled. */
export function ariaAttributes(action: ContextMenuAction | undefined): Attributes {
  const keys = stateOf(action)?.keys;
  return {
    'aria-pressed': action && pressedState(action),
    'aria-busy': action?.busy() || undefined,
    'aria-keyshortcuts': keys ? ariaKeys(keys) : undefined,
  };
}

/** What the browser needs to follow an action's link as a menu would. */
export function linkAttributes(action: ContextMenuAction | undefined): Attributes {
  const state = stateOf(action);
  const isLink = !!(action?.menuItem.href ?? action?.menuItem.route);
  return {
    // An anchor has no role of its own while it has no `href`.
    role: isLink ? 'link' : 'button',
    href: action?.href(),
    target: state?.target,
    download: state?.attributes?.['download'],
    rel: state?.attributes?.['rel'],
  };
}

export function writeAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === null) element.removeAttribute(name);
    else element.setAttribute(name, `${value}`);
  }
}

function pressedState(action: ContextMenuAction): boolean | 'mixed' | undefined {
  if (action.type === 'command') return undefined;
  return action.indeterminate() ? 'mixed' : action.checked();
}

/** An app's test may give an action of its own making, which has no row. */
function stateOf(action: ContextMenuAction | undefined): RowState | undefined {
  return action instanceof Action ? action.rowState() : undefined;
}
