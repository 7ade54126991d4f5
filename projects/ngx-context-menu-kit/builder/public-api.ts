// The package does not export this entry point. It is apart from the front, which then needs nothing of `items`.
export { ContextMenuBuilder } from './context-menu-builder';
export { MenuBuilder } from './menu-builder';
export { MenuItemBuilder } from './menu-item-builder';
