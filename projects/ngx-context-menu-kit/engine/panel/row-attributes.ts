import { parseKeys, stepsOf } from 'ngx-context-menu-kit/items';
import { type Attributes, classes } from '../dom/element';
import { layoutOf } from './columns';
import { CONTROL, USABLE_CONTROL } from './controls';
import { hintOf } from './hint';
import type { MenuPanel } from './menu-panel';
import { rowText } from './row-text';
import type { Slot } from './slot';

/** The attributes of a row's `li`. */
export function listItemAttributes({ row }: Slot, { active, usesBootstrap }: MenuPanel): Attributes {
  return row.type === 'separator'
    ? { role: 'separator', class: classes('divider', usesBootstrap && 'dropdown-divider', row.state.class) }
    : {
        role: 'none',
        class: classes(row === active && 'active', !row.state.enabled && 'disabled'),
      };
}

/** The attributes of the `a` or `span` in it. Some depend on what has been drawn there. */
export function bodyAttributes(slot: Slot, panel: MenuPanel): Attributes {
  const { row } = slot;
  const { state, isAction } = row;
  const isHeader = row.type === 'header' || row.type === 'section';
  const layout = layoutOf(row, panel.outline);
  const ofType = (isAction ? ofItem : isHeader ? ofHeader : ofPassive)(slot, panel);
  // Not a spread, which Angular's builder turns into a slow helper.
  return Object.assign(ofType, { title: state.title }, state.attributes, {
    // The app's attributes add to these, which the row depends on.
    id: slot.id,
    'aria-describedby': classes(
      ...slot.notes,
      state.description && `${slot.id}-description`,
      hintOf(row) && `${slot.id}-hint`,
      state.attributes?.['aria-describedby'] as string,
    ),
    class: classes(
      'ngx-contextmenu-row',
      layout && `ngx-contextmenu-${layout}`,
      !isAction && (isHeader ? 'ngx-contextmenu-header' : 'passive'),
      row.hasChildren && classes('hasSubMenu', row.runs && row.item.split && 'ngx-contextmenu-split'),
      row.item.default && 'ngx-contextmenu-default',
      row.item.accessKey && 'ngx-contextmenu-keyed',
      panel.usesBootstrap &&
        classes(isHeader ? 'dropdown-header' : 'dropdown-item', !state.enabled && 'disabled'),
      state.class,
      state.attributes?.['class'] as string,
    ),
  });
}

function ofItem({ row, index }: Slot, { expanded, isLong, outline }: MenuPanel): Attributes {
  const { state, hasChildren } = row;
  const isExpanded = row === expanded?.row;
  const keys = state.keys && ariaKeys(state.keys);
  return {
    role: row.isCheckable ? `menuitem${row.type}` : 'menuitem',
    tabindex: -1,
    href: state.enabled && row.runs ? state.href : undefined,
    target: state.target,
    'data-destructive': row.item.destructive ? '' : undefined,
    'data-disabled': state.enabled ? undefined : '',
    'data-checked': state.checked === true ? '' : undefined,
    'data-indeterminate': state.checked === 'mixed' ? '' : undefined,
    'data-busy': state.busy ? '' : undefined,
    // ARIA has no mixed radio.
    'aria-checked': row.type === 'radio' ? state.checked === true : state.checked,
    'aria-disabled': !state.enabled || undefined,
    'aria-busy': state.busy || undefined,
    'aria-keyshortcuts': keys,
    // A hint that is no keys.
    'aria-description': keys ? undefined : state.shortcut,
    'aria-haspopup': hasChildren ? 'menu' : undefined,
    'aria-expanded': hasChildren ? isExpanded : undefined,
    'aria-controls': isExpanded ? expanded.id : undefined,
    'aria-posinset': isLong ? outline.positions[index] : undefined,
    'aria-setsize': isLong ? outline.positions.at(-1) : undefined,
  };
}

/** ARIA takes a list of shortcuts, with the names of UI Events. */
function ariaKeys(hint: string): string | undefined {
  const all = (parseKeys(hint) ? [hint] : hint.split(' ')).map(parseKeys);
  return all.every((keys) => !!keys)
    ? all.map(({ modifiers, key }) => [...modifiers, key].join('+')).join(' ')
    : undefined;
}

/** The markup has no nested list, so a section owns its rows, and a header those down to the next header or separator. */
function ofHeader({ row, index, body }: Slot, panel: MenuPanel): Attributes {
  const isSection = row.type === 'section';
  const ids: string[] = [];
  let isTaken = false;
  for (let at = index + 1, below; (below = panel.slotOf(panel.rowList.rows[at])); at++) {
    const { type } = below.row;
    const isBreak = /header|separator|section/.test(type);
    if (isSection ? !stepsOf(below.row).includes(row) : isBreak) break;
    // A group inside a section takes its own rows. A separator ends each.
    if (type !== 'separator' && (isBreak ? !isTaken || below.row.parent === row : !isTaken))
      ids.push(below.id);
    if (isBreak) isTaken = type !== 'separator';
  }
  // A group takes no name from its content.
  return { role: 'group', 'aria-label': rowText(row, body) || undefined, 'aria-owns': classes(...ids) };
}

/** A menu may own nothing but items and groups, so controls need an item around them. */
function ofPassive({ body }: Slot): Attributes {
  return body?.querySelector(CONTROL)
    ? { role: 'menuitem', 'aria-disabled': !body.querySelector(USABLE_CONTROL) || undefined }
    : {};
}
