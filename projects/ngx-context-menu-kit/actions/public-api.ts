export type { ContextMenuAction, ContextMenuActionsConfig } from './action-types';
export { ContextMenuActionDirective } from './context-menu-action';
export { ContextMenuIconDirective } from './context-menu-icon';
export { contextMenuToken, type SharedContextMenu } from './context-menu-token';
export { injectContextMenuActions } from './inject-actions';
