import type { ItemContext, MenuDefinition, Settings } from 'ngx-context-menu-kit/private/front';
import type { Inquiry, ItemPath, Verdict } from 'ngx-context-menu-kit/private/items';
import type { Words } from './words';

/** What a row needs of the list that shows it. */
export interface ListSettings {
  readonly settings: Settings;
  readonly words: Words;
}

/** What a row needs of the source that gave it. */
export interface RowSource<Row extends ItemPath> {
  readonly context: ItemContext;
  readonly definition?: MenuDefinition;
  readonly list: ListSettings;
  readonly parent?: Row;
  readonly isLoaded: boolean;
  confirm(row: Row, inquiry: Inquiry): Verdict;
}

/** What a row needs of the rows below it, which end when it does. */
export interface Branch<Row extends ItemPath> {
  readonly definition?: MenuDefinition;
  readonly rows: readonly Row[];
  restart(): void;
  stop(): void;
}
