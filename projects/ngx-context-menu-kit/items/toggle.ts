import { isWritable } from 'ngx-context-menu-kit/private/front';
import { type ItemPath, type TemplateItem, typeOf } from './item-path';
import { checkedState } from './read-item';

/**
 * Applies a click on a checkbox or radio to whatever holds its state, and gives the new state.
 * An item whose state the app controls is left as it is.
 */
export function toggle(path: ItemPath): boolean | undefined {
  const { item, menu } = path;
  if (typeOf(item) === 'checkbox') return setChecked(item, checkedState(path) !== true);
  if (typeOf(item) !== 'radio') return undefined;
  if (isWritable(item.group)) item.group.set(item.value);
  for (const other of menu?.entries() ?? []) {
    if (other && other !== item && typeOf(other) === 'radio' && other.group === item.group)
      setChecked(other, false);
  }
  return setChecked(item, true);
}

function setChecked(item: TemplateItem, checked: boolean): boolean {
  if (isWritable(item.checked)) item.checked.set(checked);
  item.ɵreportChecked?.(checked);
  return checked;
}
