import { ariaKeys } from 'ngx-context-menu-kit/private/items';
import type { Row } from 'ngx-context-menu-kit/private/rows';
import { type Attributes, classes } from '../dom/element';
import { layoutOf } from './columns';
import { CONTROL, USABLE_CONTROL } from './controls';
import { idsOwnedBy, isHeading } from './groups';
import { hintOf } from './hint';
import type { DrawnRow, PanelState } from './panel-state';
import { rowText } from './row-text';

/** The attributes of a row's `li`. */
export function listItemAttributes({ row }: DrawnRow, { active, usesBootstrap }: PanelState): Attributes {
  if (row.type === 'separator') {
    return {
      role: 'separator',
      class: classes('divider', usesBootstrap && 'dropdown-divider', row.state.class),
    };
  }
  return { role: 'none', class: classes(row === active && 'active', !row.state.enabled && 'disabled') };
}

/** The attributes of the `a` or `span` in the `li`. Some depend on what has been drawn there. */
export function bodyAttributes(slot: DrawnRow, panel: PanelState): Attributes {
  const { state } = slot.row;
  const attributes = attributesOfType(slot, panel);
  attributes['title'] = state.title;
  // A spread would be slower, because Angular's builder turns it into a call of a helper.
  Object.assign(attributes, state.attributes);
  // The app's attributes add to these three and do not replace them, because the row depends on them.
  attributes['id'] = slot.id;
  attributes['aria-describedby'] = descriptionIds(slot);
  attributes['class'] = bodyClasses(slot.row, panel);
  return attributes;
}

function attributesOfType(slot: DrawnRow, panel: PanelState): Attributes {
  if (slot.row.isAction) return itemAttributes(slot, panel);
  return isHeading(slot.row) ? headingAttributes(slot, panel) : passiveAttributes(slot);
}

function descriptionIds({ row, id, notes }: DrawnRow): string | undefined {
  return classes(
    ...notes,
    row.state.description && `${id}-description`,
    hintOf(row) && `${id}-hint`,
    row.state.attributes?.['aria-describedby'] as string,
  );
}

function bodyClasses(row: Row, { outline, usesBootstrap }: PanelState): string | undefined {
  const { item, state } = row;
  const layout = layoutOf(row, outline);
  return classes(
    'ngx-contextmenu-row',
    layout && `ngx-contextmenu-${layout}`,
    !row.isAction && (isHeading(row) ? 'ngx-contextmenu-header' : 'passive'),
    row.hasChildren && classes('hasSubMenu', row.runs && item.split && 'ngx-contextmenu-split'),
    item.default && 'ngx-contextmenu-default',
    item.accessKey && 'ngx-contextmenu-keyed',
    usesBootstrap && bootstrapClasses(row),
    state.class,
    state.attributes?.['class'] as string,
  );
}

function bootstrapClasses(row: Row): string | undefined {
  return classes(isHeading(row) ? 'dropdown-header' : 'dropdown-item', !row.state.enabled && 'disabled');
}

function itemAttributes({ row, index }: DrawnRow, { expanded, isLong, outline }: PanelState): Attributes {
  const { state, hasChildren } = row;
  const submenuId = row === expanded?.row ? expanded.id : undefined;
  const keys = state.keys && ariaKeys(state.keys);
  return {
    role: row.isCheckable ? `menuitem${row.type}` : 'menuitem',
    tabindex: -1,
    href: state.enabled && row.runs ? state.href : undefined,
    target: state.target,
    'data-destructive': presentIf(row.item.destructive),
    'data-disabled': presentIf(!state.enabled),
    'data-checked': presentIf(state.checked === true),
    'data-indeterminate': presentIf(state.checked === 'mixed'),
    'data-busy': presentIf(state.busy),
    // ARIA has no mixed radio.
    'aria-checked': row.type === 'radio' ? state.checked === true : state.checked,
    'aria-disabled': trueIf(!state.enabled),
    'aria-busy': trueIf(state.busy),
    'aria-keyshortcuts': keys,
    // A shortcut's text that names no keys is read as a description.
    'aria-description': keys ? undefined : state.shortcut,
    'aria-haspopup': hasChildren ? 'menu' : undefined,
    'aria-expanded': hasChildren ? submenuId !== undefined : undefined,
    'aria-controls': submenuId,
    'aria-posinset': isLong ? outline.positions[index] : undefined,
    'aria-setsize': isLong ? outline.positions.at(-1) : undefined,
  };
}

/** The value of an attribute that says yes by being there. */
function presentIf(condition: unknown): '' | undefined {
  return condition ? '' : undefined;
}

/** The value of an ARIA state that is left out when it is false. */
function trueIf(condition: boolean): true | undefined {
  return condition || undefined;
}

function headingAttributes(slot: DrawnRow, panel: PanelState): Attributes {
  return {
    role: 'group',
    // A group takes no name from its content.
    'aria-label': rowText(slot.row, slot.body) || undefined,
    'aria-owns': classes(...idsOwnedBy(slot, panel)),
  };
}

/** A menu may own nothing but items and groups, so controls need an item around them. */
function passiveAttributes({ body }: DrawnRow): Attributes {
  if (!body?.querySelector(CONTROL)) return {};
  return { role: 'menuitem', 'aria-disabled': trueIf(!body.querySelector(USABLE_CONTROL)) };
}
