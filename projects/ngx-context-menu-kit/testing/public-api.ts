export type * from './filters';
export { ContextMenuHarness, ContextMenuItemHarness } from './menu-harness';
export { ContextMenuTriggerHarness } from './trigger-harness';
