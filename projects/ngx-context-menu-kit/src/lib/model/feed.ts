import { isSignal, untracked } from '@angular/core';
import { isFunction, isLater } from './checks';
import type { MenuDefinition } from './definition';
import { menuError } from './errors';
import { attempt, FAILED, Follower, PENDING } from './follower';
import type { Scope } from './scope';

const MAX_STEPS = 32;

/** Follows a source through functions, signals, promises and observables to the menu that it gives now. */
export class Feed {
  private readonly steps: Follower[] = [];
  private last?: { source: unknown; definition: MenuDefinition };

  constructor(
    private readonly source: unknown,
    private readonly scope: Scope,
  ) {}

  /** Throws when the source ends in something that is no menu. */
  read(): MenuDefinition | typeof PENDING | typeof FAILED {
    let value = this.source;
    let depth = 0;
    for (; isFunction(value) || isLater(value); depth++) {
      if (depth === MAX_STEPS) {
        throw menuError(
          `A source function gave no menu after ${MAX_STEPS} calls. Return items, a MenuBuilder or a <context-menu>.`,
        );
      }
      value = this.step(depth, value);
    }
    this.stop(depth);
    if (value === PENDING || value === FAILED) return value;
    if (!this.last || this.last.source !== value) {
      this.last = { source: value, definition: this.scope.menus.resolve(value) };
    }
    return this.last.definition;
  }

  /** Forgets what functions returned and drops subscriptions, so that the next read starts afresh. */
  stop(fromDepth = 0): void {
    for (const step of this.steps.splice(fromDepth)) step.stop();
  }

  private step(depth: number, input: unknown): unknown {
    const { scope, steps } = this;
    if (steps[depth]?.origin !== input) {
      this.stop(depth);
      const runsOnce = isFunction(input) && !isSignal(input);
      const result = runsOnce
        ? untracked(() => attempt(scope, () => input(scope.subject, scope.context)))
        : input;
      steps[depth] = new Follower(input, result, scope);
    }
    const step = steps[depth];
    if (!isSignal(input) || step.value === FAILED) return step.value;
    return (step.value = attempt(scope, input));
  }
}
