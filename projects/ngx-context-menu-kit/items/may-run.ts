import { type ContextMenuItem, declaredMenu, validateEntry } from 'ngx-context-menu-kit/private/front';
import { alternateItemOf } from './alternates';
import type { Inquiry } from './answers/inquiry';
import { isOutnumbered, lacksRecord, runs } from './applies-to';
import { isBusy } from './busy';
import { INGREDIENTS } from './fields';
import { FAILED, type ItemPath, PENDING, stepsOf, type Verdict } from './item-path';
import { answerOf, attempt } from './read-item';

/** What the gate says, and which item stands in the way unless that is yes. */
export interface Ruling {
  verdict: Verdict;
  blockedBy?: ContextMenuItem;
}

/** The gate. It asks the item and every parent for a current answer, and refuses what it cannot tell. */
export function mayRun(path: ItemPath, inquiry?: Inquiry): Ruling {
  for (const step of stepsOf(path)) {
    const verdict = verdictFor(step, step === path, inquiry);
    if (verdict !== true) return { verdict, blockedBy: step.item };
  }
  return { verdict: true };
}

/** The part of the gate that shows: an item is drawn disabled unless this says yes. */
export function isEnabled(path: ItemPath): Verdict {
  if (isBarred(path)) return false;
  return !('enabled' in path.item) || asCondition(answerOf(path, 'enabled'));
}

/** Whether it has a place in the menu at all. Only then is its `visible` asked. */
export function isOffered(path: ItemPath): boolean {
  return !lacksRecord(path);
}

/** The first of these questions whose answer is no yes decides, and the later ones are not asked. */
function verdictFor(step: ItemPath, isPicked: boolean, inquiry: Inquiry | undefined): Verdict {
  const { first } = step;
  const current = (path: ItemPath, field: keyof ContextMenuItem): unknown =>
    path.currentAnswer && inquiry ? path.currentAnswer(field, inquiry) : answerOf(path, field);
  const holds = (path: ItemPath, field: 'visible' | 'enabled'): Verdict =>
    !(field in path.item) || asCondition(current(path, field));
  const questions: (() => Verdict)[] = [
    () => !step.context.records?.hasLostSubject,
    () => isListed(first ?? step, inquiry),
    () => !first || (alternateItemOf(first) === step.item && isValid(first) && isOffered(first)),
    () => !first || holds(first, 'visible'),
    () => isValid(step) && isOffered(step) && !isBarred(step),
    () => !isPicked || (runs(step) && !isBusy(step)),
    () => holds(step, 'visible'),
    () => holds(step, 'enabled'),
    () => !isPicked || haveCome(INGREDIENTS.map((field) => current(step, field))),
    () => step.isComplete?.() ?? true,
  ];
  for (const question of questions) {
    const verdict = question();
    if (verdict !== true) return verdict;
  }
  return true;
}

function isListed(step: ItemPath, inquiry: Inquiry | undefined): Verdict {
  const verdict = step.confirmSource && inquiry ? step.confirmSource(inquiry) : true;
  if (verdict !== true) return verdict;
  const { menu, item } = step;
  return !!menu && !menu.disabled?.() && !menu.isDestroyed && menu.entries().includes(item);
}

/** In development, a mistake such as `disabled: true` keeps an item from running by any way in. */
function isValid({ item, context }: ItemPath): boolean {
  return attempt(context, () => validateEntry(item)) !== FAILED;
}

function isBarred(path: ItemPath): boolean {
  const submenu = declaredMenu(path.item.children, path.context.injector);
  return isOutnumbered(path) || !!submenu?.disabled?.();
}

/** A condition that has failed does not hold. */
function asCondition(answer: unknown): Verdict {
  return answer === PENDING ? PENDING : !!answer && answer !== FAILED;
}

/** No if any of these answers has failed, and not yet if any is pending. */
export function haveCome(answers: readonly unknown[]): Verdict {
  if (answers.includes(FAILED)) return false;
  return answers.includes(PENDING) ? PENDING : true;
}
