import { type ContextMenuItem, declaredMenu } from 'ngx-context-menu-kit/front';
import { FAILED, isRunnable, type ItemPath, PENDING, stepsOf, type Verdict } from './item-path';
import { answerOf } from './read-item';

/**
 * The gate. It asks the item and every parent afresh, and refuses what it cannot tell.
 * The item that stands in the way is added to `refused`.
 */
export function mayRun(path: ItemPath, refused?: Set<ContextMenuItem>): Verdict {
  let verdict: Verdict = isRunnable(path.item);
  for (const step of stepsOf(path)) {
    const { item, menu } = step;
    for (const ask of [
      () => !menu?.disabled?.() && !menu?.isDestroyed && !!menu?.entries().includes(item),
      () => holds(step, 'visible'),
      () => isEnabled(step),
      () => step.isComplete?.() ?? true,
    ]) {
      if (verdict === true && (verdict = ask()) !== true) refused?.add(item);
    }
  }
  return verdict;
}

/** The part of the gate that shows: an item is drawn disabled unless this says yes. */
export function isEnabled(path: ItemPath): Verdict {
  const { item, context } = path;
  return !declaredMenu(item.children, context.injector)?.disabled?.() && holds(path, 'enabled');
}

/** A condition that is not given holds, and one that fails does not. */
export function holds(path: ItemPath, field: 'visible' | 'enabled'): Verdict {
  const answer = !(field in path.item) || answerOf(path, field);
  return answer === PENDING ? answer : !!answer && answer !== FAILED;
}
