export { ContextMenuBuilder } from './lib/builder/context-menu-builder';
export { MenuBuilder } from './lib/builder/menu-builder';
export { MenuItemBuilder } from './lib/builder/menu-item-builder';
export { ContextMenuService } from './lib/context-menu.service';
export type * from './lib/model/events';
export type {
  ContextMenuClickContext,
  ContextMenuComponentContent,
  ContextMenuCondition,
  ContextMenuContext,
  ContextMenuIcon,
  ContextMenuItem,
  ContextMenuItemType,
  ContextMenuTemplateContext,
  Later,
  Live,
} from './lib/model/item';
export type * from './lib/model/options';
export { provideContextMenu } from './lib/model/settings';
export type * from './lib/model/source';
export { ContextMenuComponent } from './lib/template/context-menu';
export { type ContextMenuItemExecuteEvent, ContextMenuItemDirective } from './lib/template/context-menu-item';
export { ContextMenuModule } from './lib/template/context-menu.module';
export type * from './lib/template/legacy-types';
export { CONTEXT_MENU_OPTIONS } from './lib/template/module-options';
export {
  ContextMenuDirective,
  ContextMenuDirective as ContextMenuAttachDirective,
} from './lib/trigger/context-menu.directive';
