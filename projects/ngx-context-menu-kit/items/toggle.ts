import { type ContextMenuItem, isWritable } from 'ngx-context-menu-kit/front';

/** A template item, which hears through this method that its state should change. */
interface Listening {
  reportChecked?(checked: boolean): void;
}

/**
 * Applies a click on a checkbox or radio to whatever holds its state, and gives the new state.
 * An item whose state the app controls is left as it is.
 */
export function toggle(
  item: ContextMenuItem,
  wasChecked: boolean,
  siblings: readonly ContextMenuItem[],
): boolean | undefined {
  if (item.type === 'checkbox') return setChecked(item, !wasChecked);
  if (item.type !== 'radio') return undefined;
  if (isWritable(item.group)) item.group.set(item.value);
  for (const other of siblings) {
    if (other !== item && other.type === 'radio' && other.group === item.group) setChecked(other, false);
  }
  return setChecked(item, true);
}

function setChecked(item: ContextMenuItem & Listening, checked: boolean): boolean {
  if (isWritable(item.checked)) item.checked.set(checked);
  item.reportChecked?.(checked);
  return checked;
}
