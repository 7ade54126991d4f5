import { engines } from 'ngx-context-menu-kit/private/front';
import { createEngineLoader } from './engine-loader';

engines.loader = createEngineLoader;

// The same list as in the main entry point, which `api:check` holds. Importing it from there would bring the engine.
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
