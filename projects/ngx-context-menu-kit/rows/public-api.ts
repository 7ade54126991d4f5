// Apps must not import this entry point, which changes freely.
export * from './icon';
export { Row } from './row';
export { RowList } from './row-list';
export type { Branch } from './row-source';
export type { RowState } from './row-state';
export type { SourceRows } from './source-rows';
