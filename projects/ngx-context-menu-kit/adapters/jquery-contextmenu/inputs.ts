import type { ContextMenuContext, ContextMenuItem } from 'ngx-context-menu-kit';
import { selectField, textareaField, textField } from 'ngx-context-menu-kit/fields';
import type { CheckStates } from './check-states';
import { keyedContext } from './context';
import { labelText } from './labels';
import type { KeyedItem } from './types';

type Listeners = Record<string, (event: Event, subject: unknown, context: ContextMenuContext) => unknown>;

/** The default theme's line height in pixels. */
const LINE_HEIGHT = 20;

/** The row for one of jQuery contextMenu's input types, or nothing for any other type. */
export function keyedInput(key: string, item: KeyedItem, states: CheckStates): ContextMenuItem | undefined {
  const { type, selected, height } = item;
  const label = (item.name ?? item.label) === undefined ? key : labelText(item);
  const field = { label, value: `${item.value ?? ''}`, events: listenersOf(item) };
  switch (type) {
    case 'text':
      return textField(field);
    case 'textarea':
      return textareaField({ ...field, rows: height && Math.max(1, Math.round(height / LINE_HEIGHT)) });
    case 'select': {
      const options = Object.entries(item.options ?? {}).map(([value, label]) => ({ value, label }));
      return selectField({ ...field, options, value: selected?.toString() });
    }
    case 'checkbox':
    case 'radio':
      return checkable(type, key, item, states);
    default:
      return undefined;
  }
}

function checkable(
  type: 'checkbox' | 'radio',
  key: string,
  item: KeyedItem,
  states: CheckStates,
): ContextMenuItem {
  const { radio, value } = item;
  const listeners = listenersOf(item);
  const { checked, uncheckOthers } = states.ofInput(item);
  const click: ContextMenuItem['click'] = (subject, context) => {
    uncheckOthers();
    // Listeners read `this.checked` and `event.target.value`, and the row has no input of its own.
    const input = Object.assign(document.createElement('input'), {
      type,
      name: `context-menu-input-${type === 'radio' ? radio : key}`,
      value: `${value ?? ''}`,
      checked: !!context.checked,
    });
    const results = ['click', 'input', 'change'].map((name) => {
      const event = new Event(name);
      input.dispatchEvent(event);
      return listeners[name]?.(event, subject, context);
    });
    return Promise.all(results);
  };
  return { type, ...(type === 'radio' && { group: radio, value }), checked, keepOpen: true, click };
}

/** A key of jQuery's event map may name several events, each with a namespace after a dot. */
function listenersOf({ events = {} }: KeyedItem): Listeners {
  const listeners: Listeners = {};
  for (const [names, listener] of Object.entries(events)) {
    for (const name of names.trim().split(/\s+/)) {
      const [type] = name.split('.');
      const earlier = listeners[type];
      listeners[type] = (event, subject, context) => {
        Object.defineProperty(event, 'data', { value: keyedContext(subject, context), configurable: true });
        const earlierResult = earlier?.(event, subject, context);
        const result = listener.call(event.target, event);
        if (result === false) event.preventDefault();
        return Promise.all([earlierResult, result]);
      };
    }
  }
  return listeners;
}
