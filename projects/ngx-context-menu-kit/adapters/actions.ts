import type { ContextMenuEntry, ContextMenuSource, ILinkConfig } from 'ngx-context-menu-kit';
import { failedItem, wrongValue } from './checks';
import { labelMarkup } from './label-markup';
import type { Untyped } from './untyped';

/** A menu from the `actions` list of angular2-contextmenu. The list is read at each opening. */
export function fromActions<T = Untyped>(actions: readonly ILinkConfig<T>[]): ContextMenuSource<T> {
  if (!Array.isArray(actions)) throw wrongValue('fromActions()', 'an array of { html, click }', actions);
  return () => actions.map(toEntry);
}

function toEntry(action: ILinkConfig, index: number): ContextMenuEntry {
  if (!action) return action;
  if (typeof action.html !== 'function') {
    return failedItem(wrongValue(`fromActions(): "html" of action ${index}`, 'a function', action.html));
  }
  return {
    content: labelMarkup((subject) => action.html(subject)),
    enabled: (subject) => !action.enabled || action.enabled(subject),
    click: (subject, { event }) => action.click?.(subject, event as MouseEvent),
  };
}
