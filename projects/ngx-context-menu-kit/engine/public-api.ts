// Apps must not import this entry point, which changes freely. Its values are all that `/lazy` fetches.

export { MenuEngine } from './opening/menu-engine';
export { resume } from './opening/resume';
export { warmUp } from './opening/warm-up';

// For features.
export type { Extension, MenuHandle } from './input/menu-handle';
export type { Level } from './levels/level';
export type { PanelHooks } from './panel/panel-hooks';
export type { Slot } from './panel/slot';
export type { MenuFeatures, Tools } from './opening/extension';
