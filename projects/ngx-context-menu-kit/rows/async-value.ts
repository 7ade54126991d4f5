import { untracked } from '@angular/core';
import { isLater } from 'ngx-context-menu-kit/front';
import { isObservable, type Subscription } from 'rxjs';
import type { Scope } from './scope';

export const PENDING = Symbol();
export const FAILED = Symbol();

/** Holds the latest result of a value that may be a promise or observable, until it is stopped. */
export class AsyncValue {
  value: unknown = PENDING;
  #subscription?: Subscription;
  #scope?: Scope;

  constructor(
    readonly origin: unknown,
    result: unknown,
    scope?: Scope,
  ) {
    this.#scope = scope;
    if (isLater(result)) untracked(() => this.#follow(result));
    else this.value = result;
  }

  /** Late answers are dropped from here on, and a promise that never settles holds no subject. */
  stop(): void {
    this.#scope = undefined;
    this.#subscription?.unsubscribe();
  }

  #follow(later: unknown): void {
    const next = (value: unknown): void => {
      this.value = value;
      this.#scope?.changed();
    };
    const error = (cause: unknown): void => {
      this.#scope?.report(cause);
      next(FAILED);
    };
    const complete = (): void => {
      if (this.value === PENDING) next(undefined);
    };
    if (isObservable(later)) this.#subscription = later.subscribe({ next, error, complete });
    else Promise.resolve(later).then(next, error);
  }
}

/** Runs the app's function. If it throws, that is reported and the result is `FAILED`. */
export function attempt(scope: Pick<Scope, 'report'>, run: () => unknown): unknown {
  try {
    return run();
  } catch (error) {
    scope.report(error);
    return FAILED;
  }
}
