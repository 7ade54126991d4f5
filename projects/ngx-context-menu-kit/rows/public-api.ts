// The package does not export this entry point.
export { attempt, FAILED } from './async-value';
export { Row } from './row';
export { RowList } from './row-list';
export type { Scope } from './scope';
export { SourceRows } from './source-rows';
