import type { ContextMenuEntry, ContextMenuSource, ILinkConfig } from 'ngx-context-menu-kit';
import { demand, isFunction, type Untyped } from 'ngx-context-menu-kit/private/front';
import { labelMarkup } from '../shared/label-markup';
import { failedItem } from '../shared/wrong-values';

/** A menu from the `actions` list of angular2-contextmenu. The list is read at each opening. */
export function fromActions<T = Untyped>(actions: readonly ILinkConfig<T>[]): ContextMenuSource<T> {
  demand('fromActions()', ['an array of { html, click }', Array.isArray], actions);
  return () => actions.map(toEntry);
}

function toEntry(action: ILinkConfig, index: number): ContextMenuEntry {
  if (!action) return action;
  if (!isFunction(action.html)) {
    return failedItem(`fromActions(): "html" of action ${index}`, 'a function', action.html);
  }
  return {
    content: labelMarkup((subject) => action.html(subject)),
    enabled: (subject) => !action.enabled || action.enabled(subject),
    click: (subject, { event }) => action.click?.(subject, event as MouseEvent),
  };
}
