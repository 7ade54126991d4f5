import type { BaseHarnessFilters } from '@angular/cdk/testing';

/** Picks out triggers. */
export interface ContextMenuTriggerHarnessFilters extends BaseHarnessFilters {
  /** A CSS selector of your own for the element. A trigger leaves no mark of its own in the DOM. */
  selector: string;
  /** The element's text, with white space collapsed. */
  text?: string | RegExp;
}

/** Picks out open levels. */
export interface ContextMenuHarnessFilters extends BaseHarnessFilters {
  /** The accessible name: `ariaLabel`, or for a submenu its item's text. */
  label?: string | RegExp;
}

/** Picks out sections. */
export interface ContextMenuSectionHarnessFilters extends BaseHarnessFilters {
  /** The section's `text`, which is empty for one that has none. */
  name?: string | RegExp;
}

/** Picks out items. */
export interface ContextMenuItemHarnessFilters extends BaseHarnessFilters {
  /** The text, without the icon, the description and the shortcut. */
  text?: string | RegExp;
  /** Whether the item cannot run. */
  disabled?: boolean;
  /** Whether the item is a checked checkbox or radio. */
  checked?: boolean;
  /** Whether the item is a checkbox or radio that shows a dash. */
  indeterminate?: boolean;
  /** The second line, which is empty for an item that has none. */
  description?: string | RegExp;
  /** Whether the item has a submenu. */
  hasSubmenu?: boolean;
}
