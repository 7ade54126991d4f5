export { fromActions } from './actions';
export { provideHtmlMenus } from './html-menus';
export { fromKeyedItems } from './keyed-items';
export type * from './keyed-types';
export { fromMenuElement } from './menu-element';
export type * from './tuple-types';
export { fromTuples } from './tuples';
