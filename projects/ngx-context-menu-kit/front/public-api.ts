// Apps must not import this entry point, which changes freely. What apps may import is listed in src/ and lazy/.
export { ContextMenuService } from './service/context-menu.service';
export type * from './model/events';
export type { ContextMenuFeature } from './model/feature';
export type {
  ContextMenuClickContext,
  ContextMenuComponentContent,
  ContextMenuCondition,
  ContextMenuContext,
  ContextMenuIcon,
  ContextMenuItem,
  ContextMenuItemType,
  ContextMenuRoute,
  ContextMenuTemplateContext,
  Later,
  Live,
  ResourceLike,
} from './model/item';
export { fromResource } from './model/from-resource';
export type * from './model/options';
export { provideContextMenu } from './service/provide-context-menu';
export type * from './model/source';
export { ContextMenuComponent } from './template/context-menu';
export {
  type ContextMenuItemExecuteEvent,
  type ContextMenuItemExecuteEventWithItems,
  ContextMenuItemDirective,
} from './template/context-menu-item';
export { ContextMenuModule } from './template/context-menu.module';
export type * from './template/legacy-types';
export { CONTEXT_MENU_OPTIONS } from './template/module-options';
export { ContextMenuButtonDirective } from './trigger/context-menu-button';
export {
  ContextMenuDirective,
  ContextMenuDirective as ContextMenuAttachDirective,
} from './trigger/context-menu.directive';

// For the other entry points.
export { declaredMenu, DeclaredMenus } from './core/declared-menus';
export { type ActiveMenu, type Engine, engines, type OpenOutcome } from './core/engine';
export { markForCheck } from './core/mark-for-check';
export { MenuEvents } from './core/menu-events';
export { MenuOpener } from './core/menu-opener';
export { MenuState } from './core/menu-state';
export { REPORT_ERROR } from './core/report-error';
export { Recheck } from './core/recheck';
export type * from './core/request';
export { causeOf, sendContextMenu } from './dom/context-menu-event';
export * from './dom/input';
export * from './dom/listen';
export * from './dom/tree';
export { closedMenu, listOf } from './model/closed-menu';
export { runInZone } from './core/run-in-zone';
export type * from './model/context';
export { definitionOf, definitions, type MenuDefinition } from './model/definition';
export * from './model/errors';
export { type CommandsWithExtras, defineFeature, type Features, type RouteLink } from './model/feature';
export * from './model/guards';
export type { Untyped } from './model/item';
export * from './model/revision';
export { APP_SETTINGS, applyOptions, DEFAULT_SETTINGS, type Settings } from './model/settings';
export type * from './trigger/gesture';
export { type Match, contextOf, settingsOf } from './trigger/trigger';
export { TriggerRegistry } from './trigger/trigger-registry';
export * from './validation/items';
export {
  validateAnchor,
  validateChildOptions,
  validateConfig,
  validateMenuOptions,
  validateSelection,
} from './validation/options';
export * from './validation/rule';
export { isSource, validateSource } from './validation/source';
