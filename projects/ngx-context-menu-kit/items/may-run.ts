import { type ContextMenuItem, declaredMenu, definitionOf } from 'ngx-context-menu-kit/front';
import { isOutnumbered, lacksRecord, runs } from './applies-to';
import { FAILED, type ItemPath, PENDING, stepsOf, type Verdict } from './item-path';
import { answerOf } from './read-item';

/**
 * The gate. It asks the item and every parent afresh, and refuses what it cannot tell.
 * The item that stands in the way is added to `refused`.
 */
export function mayRun(path: ItemPath, refused?: Set<ContextMenuItem>): Verdict {
  let verdict: Verdict = runs(path);
  for (const step of stepsOf(path)) {
    const { item, menu } = step;
    for (const ask of [
      () => !menu?.disabled?.() && !menu?.isDestroyed && !!menu?.entries().includes(item),
      () => isOffered(step) && holds(step, 'visible'),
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
  return (
    !isOutnumbered(path) &&
    !declaredMenu(item.children, context.injector)?.disabled?.() &&
    holds(path, 'enabled')
  );
}

/** Whether it has a place in the menu at all. Only then is its `visible` asked. */
export function isOffered(path: ItemPath): boolean {
  return !lacksRecord(path) && !definitionOf(path.item.children)?.isEmpty?.();
}

/** A condition that is not given holds, and one that fails does not. */
export function holds(path: ItemPath, field: 'visible' | 'enabled'): Verdict {
  const answer = !(field in path.item) || answerOf(path, field);
  return answer === PENDING ? answer : !!answer && answer !== FAILED;
}
