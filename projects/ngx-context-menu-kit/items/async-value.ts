import { untracked } from '@angular/core';
import { isLater, type ItemContext } from 'ngx-context-menu-kit/front';
import { isObservable, type Subscription } from 'rxjs';
import { FAILED, PENDING } from './item-path';

/** Holds the latest result of a value that may be a promise or observable, until it is stopped. */
export class AsyncValue {
  value: unknown = PENDING;
  #subscription?: Subscription;
  #context?: ItemContext;

  constructor(
    readonly origin: unknown,
    result: unknown,
    context: ItemContext,
  ) {
    this.#context = context;
    if (isLater(result)) untracked(() => this.#follow(result));
    else this.value = result;
  }

  /** Late answers are dropped from here on, and a promise that never settles holds no subject. */
  stop(): void {
    this.#context = undefined;
    this.#subscription?.unsubscribe();
  }

  #follow(later: unknown): void {
    const next = (value: unknown): void => {
      this.value = value;
      this.#context?.changed?.();
    };
    const error = (cause: unknown): void => {
      this.#context?.report?.(cause);
      next(FAILED);
    };
    const complete = (): void => {
      if (this.value === PENDING) next(undefined);
    };
    if (isObservable(later)) this.#subscription = later.subscribe({ next, error, complete });
    else Promise.resolve(later).then(next, error);
  }
}
