import { untracked } from '@angular/core';
import { type ContextMenuItem, isFunction, isLater } from 'ngx-context-menu-kit/front';
import { recordsOf } from './applies-to';
import { type Asked, askTracked } from './ask-tracked';
import { AsyncValue } from './async-value';
import { FAILED, type ItemPath, PENDING, type TemplateItem } from './item-path';
import { ask, attempt, isCondition, type Progress } from './read-item';

interface Answer {
  /** The field, as it was when it was asked. */
  given: unknown;
  /** The records, as they were then. */
  subjects: unknown;
  value: AsyncValue;
  asked?: Asked;
  /** The function is a new one at every look, as `.bind(this)` in a template is. */
  isRemade?: boolean;
}

/**
 * The values of one item's fields. A plain result is asked for every time. One that comes later, or a failure, stands
 * until the field is set again, a signal that it read changes, or a record is replaced.
 */
export class Answers {
  /** For each field, by the index of the record that was asked about. */
  readonly #standing = new Map<string, (Answer | undefined)[]>();
  readonly #path: ItemPath;

  constructor(path: ItemPath) {
    this.#path = path;
  }

  /** Whether an answer stands whose function cannot tell if it is still the same one. */
  get hasRemade(): boolean {
    return [...this.#standing.values()].flat().some((answer) => answer?.isRemade);
  }

  hasFailed(field: keyof ContextMenuItem): boolean {
    return !!this.#standing.get(field)?.some((answer) => answer?.value.value === FAILED);
  }

  /** Gives the value, `PENDING` or `FAILED`. A condition holds once it does for every record. */
  read(field: keyof ContextMenuItem): unknown {
    const path = this.#path;
    const { context } = path;
    const given = path.item[field];
    const count = isFunction(given) && isCondition(field) ? recordsOf(path).length : 1;
    const old = this.#standing.get(field) ?? [];
    const known = old.map((answer) => (answer && this.#stands(answer, field, given) ? answer : undefined));
    let value: unknown;
    let isPending = false;
    for (let index = 0; index < count; index++) {
      if (!known[index]) {
        const from = index;
        const progress: Progress = { index, known };
        // `askTracked` may call it a second time.
        const askFromHere = (): unknown => {
          progress.index = from;
          return ask(path, field, progress);
        };
        const outcome = isFunction(given) ? attempt(context, () => askTracked(askFromHere)) : undefined;
        const asked = outcome === FAILED ? undefined : outcome;
        value = asked ? asked.result : (outcome ?? given);
        index = progress.index;
        if (value === FAILED || isLater(value)) {
          // The same promise or observable again has nothing new to say.
          const same = old[index]?.value.origin === value ? old[index]?.value : undefined;
          const later = same ?? new AsyncValue(value, asked?.follow() ?? value, context);
          known[index] = { given, subjects: context.subjects, value: later, asked };
        }
      }
      const answer = known[index];
      if (answer) value = answer.value.value;
      isPending ||= value === PENDING;
      if (!value || value === FAILED) break;
    }
    old.forEach((answer, index) => answer?.value === known[index]?.value || answer?.value.stop());
    this.#standing.set(field, known);
    return isPending && value && value !== FAILED ? PENDING : value;
  }

  stop(): void {
    for (const answer of [...this.#standing.values()].flat()) answer?.value.stop();
  }

  #stands(answer: Answer, field: keyof ContextMenuItem, given: unknown): boolean {
    if (answer.asked?.isOutdated() || (isFunction(given) && answer.subjects !== this.#path.context.subjects))
      return false;
    if (given === answer.given) return true;
    if (!isFunction(given) || !isFunction(answer.given)) return false;
    // A function that was set stays. Only one that is made anew differs once more at the next look.
    return (answer.isRemade ||= untracked(() => {
      const item: TemplateItem = this.#path.item;
      item.markInputsStale?.();
      item.updateInputs?.();
      return item[field] !== given;
    }));
  }
}
