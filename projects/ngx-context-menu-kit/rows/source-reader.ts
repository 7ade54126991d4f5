import { isSignal, untracked } from '@angular/core';
import {
  isFunction,
  isLater,
  type ItemContext,
  type MenuDefinition,
  menuError,
  validateSource,
} from 'ngx-context-menu-kit/front';
import { AsyncValue, attempt, evaluate, FAILED, peekMenu, PENDING } from 'ngx-context-menu-kit/items';

const MAX_STEPS = 32;

/** Follows a source through functions, signals, promises and observables to the menu that it gives now. */
export class SourceReader {
  readonly #steps: AsyncValue[] = [];
  #revision: unknown;
  #last?: { source: unknown; definition: MenuDefinition };
  readonly #source: unknown;
  readonly #context: ItemContext;

  constructor(source: unknown, context: ItemContext) {
    this.#source = source;
    this.#context = context;
  }

  /** Throws when the source ends in something that is no menu. */
  read(): MenuDefinition | typeof PENDING | typeof FAILED {
    let value = this.#source;
    let depth = 0;
    for (; isFunction(value) || isLater(value); depth++) {
      if (depth === MAX_STEPS) {
        throw menuError(
          `A source function gave no menu after ${MAX_STEPS} calls.${typeof ngDevMode === 'undefined' || ngDevMode ? ' Return items, a MenuBuilder or a <context-menu>.' : ''}`,
        );
      }
      value = this.#step(depth, value);
    }
    this.stop(depth);
    this.#revision = this.#context.revision;
    if (value === PENDING || value === FAILED) return value;
    if (!this.#last || this.#last.source !== value) {
      this.#last = { source: value, definition: this.#resolve(value) };
    }
    return this.#last.definition;
  }

  /** Forgets what functions returned and drops subscriptions, so that the next read starts afresh. */
  stop(fromDepth = 0): void {
    for (const step of this.#steps.splice(fromDepth)) step.stop();
  }

  /** The definition of a source that is neither a function nor pending. */
  #resolve(source: unknown): MenuDefinition {
    validateSource(source);
    const definition = peekMenu(source, this.#context);
    if (definition) return definition;
    if (!source) return { entries: () => [], disabled: () => true };
    throw menuError(
      typeof ngDevMode === 'undefined' || ngDevMode
        ? `No menu has the menuId "${source}". Add <context-menu menuId="${source}"> to a template that is shown.`
        : `"${source}" is no menu or menuId.`,
    );
  }

  #step(depth: number, input: unknown): unknown {
    const context = this.#context;
    const steps = this.#steps;
    const runsOnce = isFunction(input) && !isSignal(input);
    if (steps[depth]?.origin !== input || (runsOnce && this.#revision !== context.revision)) {
      this.stop(depth);
      const result = runsOnce ? untracked(() => attempt(context, () => evaluate(input, context))) : input;
      steps[depth] = new AsyncValue(input, result, context);
    }
    const step = steps[depth];
    if (!isSignal(input) || step.value === FAILED) return step.value;
    return (step.value = attempt(context, input));
  }
}
