import { untracked } from '@angular/core';
import { type ContextMenuItem, isFunction, isLater } from 'ngx-context-menu-kit/front';
import { attempt, evaluate, FAILED, type ItemPath, type TemplateItem } from 'ngx-context-menu-kit/items';
import { type Asked, askTracked } from './ask-tracked';
import { AsyncValue } from './async-value';

interface Answer {
  /** The field, as it was when it was asked. */
  given: unknown;
  value: AsyncValue;
  asked?: Asked;
  /** The function is a new one at every look, as `.bind(this)` in a template is. */
  isRemade?: boolean;
}

/**
 * The values of one item's fields. A plain result is asked for every time. One that comes later, or a failure, stands
 * until the field is set again or a signal that it read changes.
 */
export class Answers {
  readonly #standing = new Map<string, Answer>();
  readonly #path: ItemPath;

  constructor(path: ItemPath) {
    this.#path = path;
  }

  /** Whether an answer stands whose function cannot tell if it is still the same one. */
  get hasRemade(): boolean {
    return [...this.#standing.values()].some(({ isRemade }) => isRemade);
  }

  hasFailed(field: keyof ContextMenuItem): boolean {
    return this.#standing.get(field)?.value.value === FAILED;
  }

  /** Gives the value, `PENDING` or `FAILED`. */
  read(field: keyof ContextMenuItem): unknown {
    const { item, context } = this.#path;
    const given = item[field];
    const old = this.#standing.get(field);
    if (old && this.#stands(old, field, given)) return old.value.value;

    const outcome = isFunction(given)
      ? attempt(context, () => askTracked(() => evaluate(given, context, item)))
      : undefined;
    const asked = outcome === FAILED ? undefined : outcome;
    const result = asked ? asked.result : (outcome ?? given);
    // The same promise or observable again has nothing new to say.
    const isSame = old?.value.origin === result;
    if (!isSame) old?.value.stop();
    this.#standing.delete(field);
    if (result !== FAILED && !isLater(result)) return result;
    const value = old && isSame ? old.value : new AsyncValue(result, asked?.follow() ?? result, context);
    this.#standing.set(field, { given, value, asked });
    return value.value;
  }

  stop(): void {
    for (const { value } of this.#standing.values()) value.stop();
  }

  #stands(answer: Answer, field: keyof ContextMenuItem, given: unknown): boolean {
    if (answer.asked?.isOutdated()) return false;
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
