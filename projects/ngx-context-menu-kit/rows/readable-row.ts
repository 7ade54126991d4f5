import type { ContextMenuItem, ContextMenuItemType } from 'ngx-context-menu-kit/private/front';
import type { ItemPath } from 'ngx-context-menu-kit/private/items';
import type { Faults } from './faults';
import type { ListSettings } from './row-source';

/** A row, as far as reading its fields for drawing needs it. */
export interface ReadableRow extends ItemPath {
  readonly type: ContextMenuItemType;
  readonly source: { readonly list: ListSettings };
  readonly parent?: ReadableRow & { readonly state: { readonly enabled: boolean } };
  readonly first?: ReadableRow;
  readonly faults: Faults;
  readonly isAction: boolean;
  readonly hasChildren: boolean;
  readonly isBehind: boolean;
  readonly isRefused: boolean;
  readonly hasFailedDrawing: boolean;
  answer(field: keyof ContextMenuItem): unknown;
}
