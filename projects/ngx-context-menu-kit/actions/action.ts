import { computed, type Signal, untracked } from '@angular/core';
import { type ContextMenuItem, definitions } from 'ngx-context-menu-kit/private/front';
import { stepsOf } from 'ngx-context-menu-kit/private/items';
import type { Row, RowList, RowState } from 'ngx-context-menu-kit/private/rows';
import { ActionRunner } from './action-runner';
import type { ActionScope } from './action-scope';
import type { ContextMenuAction } from './action-types';
import { iconOf } from './context-menu-icon';
import { submenuOf } from './submenu';

/** A row, as signals. */
export class Action implements ContextMenuAction {
  isAfterSeparator = false;
  readonly #runner: ActionRunner;
  /** The actions of its level. It changes at every read of them. */
  readonly #level: Signal<Action[]>;
  /** Whether the app has read its state, and so has shown whether it is pending. */
  #isShown = false;

  readonly #state = computed(() => {
    const isListed = this.#level().includes(this);
    // One that has gone keeps its looks, and its functions are not asked about records that are not theirs.
    const state = isListed ? this.row.read() : this.row.state;
    const parents = stepsOf(this.row.parent) as Row[];
    const isOpenWay = (row: Row): boolean => row.isVisible === true && row.read().enabled;
    const busy = (isListed && state.isRunning) || this.#runner.isWaiting();
    const enabled = isListed && state.enabled && !busy && parents.every(isOpenWay);
    const loading = isListed && [this.row, ...parents].some((row) => row.state.loading);
    this.#isShown = true;
    return { ...state, enabled, busy, loading };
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
    this.#runner = new ActionRunner(scope, () => this.#rowNow());
    this.#level = level;
    this.children = actionsOf(scope, () => this.#listBelow(scope.root));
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
    this.#runner.run(event, this.#isShown && untracked(this.#state).loading);

  /** Reading the level may give the action another row. */
  #rowNow(): Row {
    this.#level();
    return this.row;
  }

  #part<V>(read: (state: RowState) => V): Signal<V> {
    return computed(() => read(this.#state()));
  }

  #listBelow(root: RowList): RowList | undefined {
    const isListed = this.#level().includes(this);
    const { row } = this;
    return isListed && row.hasChildren ? root.keepBelow(row) : undefined;
  }
}
