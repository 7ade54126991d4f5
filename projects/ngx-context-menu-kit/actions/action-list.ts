import { computed, type Signal } from '@angular/core';
import { builderRevision, type ContextMenuItem, sameList } from 'ngx-context-menu-kit/private/front';
import type { Row, RowList } from 'ngx-context-menu-kit/private/rows';
import { Action } from './action';
import type { ActionScope } from './action-scope';
import { watchTemplateInputs } from './template-inputs';

/** The actions of one level. `listOf` gives its rows, or nothing while it has none. */
export function actionsOf(scope: ActionScope, listOf: () => RowList | undefined): Signal<readonly Action[]> {
  const known = new WeakMap<Row | ContextMenuItem, Action>();
  const watchInputsOf = watchTemplateInputs(scope);

  const rows = computed(() => {
    const list = scope.read() && listOf();
    if (!list) return [];
    list.update();
    // After the read, as a source function may build a menu.
    builderRevision.track();
    // That also outdates the scope, and an outdated `computed` passes on no further change until it is read.
    scope.read();
    watchInputsOf(list);
    return list.rows;
  });

  const actionsIn = (): Action[] => {
    const actions = new Set<Action>();
    let isAfterSeparator = false;
    for (const row of rows()) {
      isAfterSeparator ||= row.type === 'separator';
      if (!row.isItem) continue;
      const action =
        [known.get(row), known.get(row.item)].find((old) => old && !actions.has(old)) ??
        new Action(scope, row, all, actionsOf);
      known.set(row, action).set(row.item, action);
      action.row = row;
      action.isAfterSeparator = isAfterSeparator && actions.size > 0;
      isAfterSeparator = false;
      actions.add(action);
    }
    return [...actions];
  };

  const all: Signal<Action[]> = computed(actionsIn);
  return computed(all, { equal: sameList });
}
