import { MenuEngine, warmUp } from 'ngx-context-menu-kit/private/engine';
import { engines } from 'ngx-context-menu-kit/private/front';

engines.real = MenuEngine;
engines.warmUp = warmUp;

export { ContextMenuBuilder, MenuBuilder, MenuItemBuilder } from 'ngx-context-menu-kit/private/builder';
export {
  CONTEXT_MENU_OPTIONS,
  ContextMenuAttachDirective,
  ContextMenuButtonDirective,
  ContextMenuComponent,
  ContextMenuDirective,
  ContextMenuItemDirective,
  ContextMenuModule,
  ContextMenuService,
  fromResource,
  provideContextMenu,
} from 'ngx-context-menu-kit/private/front';
export type {
  CancelContextMenuEvent,
  CloseContextMenuEvent,
  CloseLeafMenuEvent,
  ContextMenuAnchor,
  ContextMenuClickContext,
  ContextMenuCloseOn,
  ContextMenuCloseReason,
  ContextMenuComponentContent,
  ContextMenuCondition,
  ContextMenuConfig,
  ContextMenuContext,
  ContextMenuEntry,
  ContextMenuEvent,
  ContextMenuFeature,
  ContextMenuFit,
  ContextMenuIcon,
  ContextMenuItem,
  ContextMenuItemExecuteEvent,
  ContextMenuItemExecuteEventWithItems,
  ContextMenuItemType,
  ContextMenuOpenOn,
  ContextMenuOptions,
  ContextMenuPlacement,
  ContextMenuRef,
  ContextMenuResolvedSource,
  ContextMenuRoute,
  ContextMenuSelection,
  ContextMenuSource,
  ContextMenuTemplateContext,
  ContextMenuTexts,
  ExecuteContextMenuEvent,
  IContextMenuClickEvent,
  IContextMenuContext,
  IContextMenuOptions,
  ILinkConfig,
  Later,
  Live,
  ResourceLike,
} from 'ngx-context-menu-kit/private/front';
