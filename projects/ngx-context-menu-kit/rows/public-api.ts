// The package does not export this entry point.
export * from './icon';
export { Row, type RowState } from './row';
export { RowList } from './row-list';
export type { SourceRows } from './source-rows';
