import type { Level, MenuHandle } from 'ngx-context-menu-kit/private/engine';
import {
  answerOf,
  attempt,
  FAILED,
  isAction,
  isWalked,
  PENDING,
  stepsOf,
} from 'ngx-context-menu-kit/private/items';
import { keyedIn } from './find';

/** Opens the submenu whose parent has these keys, and those that lead to it. It is `'opened'` if any did. */
export function openByKeys(
  { chain }: MenuHandle,
  from: Level,
  event: KeyboardEvent,
): 'opened' | 'pending' | 'refused' {
  const { sources } = from.rowList;
  const roots = sources.flatMap(({ rows }) => rows.filter(({ item }) => isWalked(item)));
  const parent = attempt(sources[0].context, () => keyedIn(roots, event).parent);
  // The level's own parents are among the steps to any of its items.
  const steps = parent === FAILED ? [] : stepsOf(parent).slice(stepsOf(from.parentRow).length);
  let level = from;
  for (const step of steps.filter(({ item }) => isAction(item))) {
    const row = level.rowList.rows.find(({ item }) => item === step.item);
    const isPending = row ? row.read().loading : answerOf(step, 'visible') === PENDING;
    if (isPending && level === from) return 'pending';
    if (!row?.state.enabled) break;
    chain.highlight(level, row, event, true);
    level = chain.enterSubmenu(level, row, event, true) ?? level;
  }
  return level === from ? 'refused' : 'opened';
}
