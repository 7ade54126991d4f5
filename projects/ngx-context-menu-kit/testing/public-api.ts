export type * from './filters';
export { ContextMenuHarness, ContextMenuItemHarness, ContextMenuSectionHarness } from './menu-harness';
export { ContextMenuTriggerHarness } from './trigger-harness';
