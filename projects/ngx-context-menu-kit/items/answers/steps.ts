import { untracked } from '@angular/core';
import type { ResourceLike } from 'ngx-context-menu-kit/private/front';
import { isObservable, type Observable, type Subscription } from 'rxjs';
import { FAILED, PENDING } from '../item-path';
import { type SignalTracker, trackSignals } from './track-signals';

// A value may come wrapped, as in a function that gives a promise of a signal. A step takes off one wrapper.

export type Step = CallStep | LaterStep;

/** What a function gave when it was called, or a signal or a resource when it was read. */
export class CallStep {
  value: unknown;
  /** What it threw. */
  error?: { cause: unknown };
  /** Whether it is a resource that shows its last value while it loads the next. */
  isReloading = false;
  readonly signals: SignalTracker;

  constructor(
    readonly kind: 'function' | 'signal' | 'resource',
    readonly origin: unknown,
    call: () => unknown,
    onNotice: () => void,
  ) {
    this.signals = trackSignals(() => this.#take(call), onNotice);
  }

  stop(): void {
    this.signals.stop();
  }

  #take(call: () => unknown): void {
    try {
      this.value = call();
      this.isReloading = this.kind === 'resource' && isReloading(this.origin as ResourceLike<unknown>);
    } catch (cause) {
      this.value = FAILED;
      this.error = { cause };
    }
  }
}

/** What a promise or an observable tells its step. */
export interface LaterListener {
  /** It has given a value or failed. `isFirst` for the first time. */
  settled(isFirst: boolean): void;
  failed(cause: unknown): void;
  stopped(): void;
}

/** The latest value of a promise or an observable. */
export class LaterStep {
  readonly kind = 'later';
  value: unknown = PENDING;
  #subscription?: Subscription;
  #listener?: LaterListener;

  constructor(
    readonly origin: PromiseLike<unknown> | Observable<unknown>,
    listener: LaterListener,
  ) {
    this.#listener = listener;
  }

  /** Whether it is an observable that may still give values. */
  get isLive(): boolean {
    return !!this.#subscription && !this.#subscription.closed;
  }

  /** Whether subscribing to it again could give another answer. */
  get hasEnded(): boolean {
    return !!this.#subscription?.closed;
  }

  start(): void {
    const { origin } = this;
    const next = (value: unknown): void => {
      const isFirst = this.value === PENDING;
      this.value = value;
      this.#listener?.settled(isFirst);
    };
    const error = (cause: unknown): void => {
      this.#listener?.failed(cause);
      next(FAILED);
    };
    const complete = (): void => {
      if (this.value === PENDING) next(undefined);
    };
    untracked(() => {
      if (isObservable(origin)) this.#subscription = origin.subscribe({ next, error, complete });
      else Promise.resolve(origin).then(next, error);
    });
  }

  /** Late values are dropped from here on, and a promise that never settles holds no record. */
  stop(): void {
    this.#listener?.stopped();
    this.#listener = undefined;
    untracked(() => this.#subscription?.unsubscribe());
  }
}

/** A resource's value, `PENDING` or `FAILED`. Its error is not reported, since the app holds it. */
export function readResource(resource: ResourceLike<unknown>): unknown {
  const status = resource.status();
  if (status === 'error') return FAILED;
  if (status === 'loading') return PENDING;
  if (status === 'idle') return undefined;
  if (resource.hasValue()) return resource.value();
  return status === 'reloading' ? PENDING : undefined;
}

export function isReloading(resource: ResourceLike<unknown>): boolean {
  return resource.status() === 'reloading';
}
