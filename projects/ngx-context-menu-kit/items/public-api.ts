// The package does not export this entry point.
export * from './answers';
export * from './applies-to';
export * from './async-value';
export * from './bind-path';
export * from './change-detection';
export * from './event-sender';
export * from './hold-key';
export * from './item-path';
export * from './key-names';
export * from './link';
export * from './may-run';
export * from './perform';
export * from './read-item';
export * from './script-safety';
export * from './subjects';
export * from './walk';
export * from './without-menu';
