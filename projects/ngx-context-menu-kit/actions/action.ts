import { computed, type Signal } from '@angular/core';
import { type ContextMenuItem, definitions } from 'ngx-context-menu-kit/front';
import { stepsOf } from 'ngx-context-menu-kit/items';
import type { Row, RowList, RowState } from 'ngx-context-menu-kit/rows';
import type { ActionScope } from './action-scope';
import type { ContextMenuAction } from './action-types';
import { iconOf } from './context-menu-icon';
import { runAction } from './run-action';
import { submenuOf } from './submenu';

/** A row, as signals. */
export class Action implements ContextMenuAction {
  isAfterSeparator = false;
  readonly #scope: ActionScope;
  /** The actions of its level. It changes at every read of them. */
  readonly #level: Signal<Action[]>;
  #below?: RowList;

  readonly #state = computed(() => {
    const isListed = this.#level().includes(this);
    // One that has gone keeps its looks, and its functions are not asked about records that are not theirs.
    const state = isListed ? this.row.read() : this.row.state;
    const isOpenWay = (row: Row): boolean => row.isVisible === true && row.read().enabled;
    return {
      ...state,
      enabled: isListed && state.enabled && (stepsOf(this.row.parent) as Row[]).every(isOpenWay),
    };
  });

  /** All that the row shows, for `contextMenuAction`. */
  readonly rowState: Signal<RowState> = this.#state;
  readonly text = this.#part(({ text }) => text);
  readonly icon = this.#part(({ icon }) => iconOf(icon, this.row));
  readonly description = this.#part(({ description }) => description);
  readonly shortcut = this.#part(({ shortcut }) => shortcut);
  readonly href = this.#part(({ href, enabled }) => (enabled ? href : undefined));
  readonly enabled = this.#part(({ enabled }) => enabled);
  readonly busy = this.#part(({ busy }) => busy);
  readonly checked = this.#part(({ checked }) => checked === true);
  readonly indeterminate = this.#part(({ checked }) => checked === 'mixed');
  readonly startsGroup = this.#part(() => this.isAfterSeparator);
  readonly children: Signal<readonly Action[]>;

  constructor(
    scope: ActionScope,
    public row: Row,
    level: Signal<Action[]>,
    actionsOf: (scope: ActionScope, listOf: () => RowList | undefined) => Signal<readonly Action[]>,
  ) {
    this.#scope = scope;
    this.#level = level;
    this.children = actionsOf(scope, () => this.#listBelow());
    definitions.set(this, submenuOf(this, scope));
  }

  get menuItem(): ContextMenuItem {
    return this.row.item;
  }

  get id(): string | undefined {
    return this.menuItem.id;
  }

  get type(): ContextMenuAction['type'] {
    return this.row.type as ContextMenuAction['type'];
  }

  get data(): unknown {
    return this.menuItem.data;
  }

  get destructive(): boolean {
    return !!this.menuItem.destructive;
  }

  readonly run = (event?: Event): Promise<boolean> =>
    runAction(this.#scope, () => (this.#level().includes(this) ? this.row : undefined), event);

  #part<V>(read: (state: RowState) => V): Signal<V> {
    return computed(() => read(this.#state()));
  }

  #listBelow(): RowList | undefined {
    const isListed = this.#level().includes(this);
    const { row } = this;
    if (!isListed || !row.hasChildren) return undefined;
    // The row stops it, when the row itself goes.
    if (!this.#below || this.#below.sources[0] !== row.submenu)
      row.submenu = (this.#below = row.source.list.below(row)).sources[0];
    row.submenu.follow(row.item.children);
    return this.#below;
  }
}
