// Apps must not import this entry point, which changes freely. It is apart from the front, which then needs nothing of `items`.
export { ContextMenuBuilder } from './context-menu-builder';
export { MenuBuilder } from './menu-builder';
export { MenuItemBuilder } from './menu-item-builder';
