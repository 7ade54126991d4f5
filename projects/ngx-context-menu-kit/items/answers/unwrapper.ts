import { isSignal } from '@angular/core';
import { isFunction, isLater, isResource, menuError } from 'ngx-context-menu-kit/private/front';
import { PENDING } from '../item-path';
import type { Echoes, OpenQuestion } from './echoes';
import { CallStep, LaterStep, readResource, type Step } from './steps';

const MAX_STEPS = 32;

/** What an `Unwrapper` needs of its answer. */
export interface UnwrapperHost {
  readonly echoes: Echoes;
  /** A source's functions may give further functions. A field's function is the only one that is called. */
  readonly isSource: boolean;
  call(given: (...values: unknown[]) => unknown): unknown;
  /** A signal that this step has read may have changed. */
  noticed(step: CallStep): void;
  /** A promise or an observable has given this value. */
  arrived(value: unknown, isFirst: boolean): void;
  failed(cause: unknown): void;
}

/** Follows a value through functions, signals, resources, promises and observables. It calls each function once. */
export class Unwrapper {
  readonly #steps: (Step | undefined)[] = [];
  readonly #host: UnwrapperHost;

  constructor(host: UnwrapperHost) {
    this.#host = host;
  }

  /** Whether the value is or was waited for. */
  get isLate(): boolean {
    return this.#steps.some((step) => step?.kind === 'later' || step?.kind === 'resource');
  }

  /** Whether it may have cost a request, as a function that gives more than a plain value may have sent one. */
  get isCostly(): boolean {
    return this.isLate || (this.#steps.length > 1 && this.#steps[0]?.kind === 'function');
  }

  get isWaiting(): boolean {
    const last = this.#steps.at(-1);
    return last?.kind === 'later' && last.value === PENDING;
  }

  get isReloading(): boolean {
    return this.#steps.some((step) => step?.kind === 'resource' && step.isReloading);
  }

  get callsFunction(): boolean {
    return this.#steps.some((step) => step?.kind === 'function');
  }

  /** Whether the value keeps itself current: it comes from signals, resources and live observables alone. */
  get isLive(): boolean {
    const hasEndedStep = this.#steps.some((step) => step?.kind === 'later' && !step.isLive);
    return !hasEndedStep && this.#steps.at(-1)?.kind !== 'function';
  }

  /** Gives the plain value, `PENDING` or `FAILED`. Throws if the wrappers do not end. */
  read(given: unknown): unknown {
    let value = given;
    let depth = 0;
    while (isWrapped(value, depth === 0 || this.#host.isSource)) {
      if (depth === MAX_STEPS) throw menuError(`A source function gave no menu after ${MAX_STEPS} calls.`);
      value = this.#stepAt(depth, value).value;
      depth++;
    }
    this.stop(depth);
    return value;
  }

  /** Whether a signal that a function has read has changed since this was last asked. */
  pollFunctions(): boolean {
    const changed = this.#steps.filter((step) => step?.kind === 'function' && step.signals.poll());
    return changed.length > 0;
  }

  /** Has the next read call the functions again. An observable that is given again and is still live is kept. */
  forget(): void {
    this.#steps.forEach((step, depth) => {
      const isSpent = step?.kind === 'function' || (step?.kind === 'later' && step.hasEnded);
      if (!isSpent) return;
      step.stop();
      this.#steps[depth] = undefined;
    });
  }

  stop(fromDepth = 0): void {
    if (this.#steps.length <= fromDepth) return;
    for (const step of this.#steps.splice(fromDepth)) step?.stop();
  }

  #stepAt(depth: number, origin: unknown): Step {
    const known = this.#steps[depth];
    const isRead = known?.kind === 'signal' || known?.kind === 'resource';
    if (known && known.origin === origin && !(isRead && known.signals.poll())) return known;
    known?.stop();
    const step = this.#host.echoes.during(() => this.#start(origin));
    this.#steps[depth] = step;
    return step;
  }

  #start(origin: unknown): Step {
    if (isLater(origin)) return this.#startLater(origin);
    if (isSignal(origin)) return this.#startCall('signal', origin, origin);
    if (isResource(origin)) return this.#startCall('resource', origin, () => readResource(origin));
    return this.#startCall('function', origin, () => this.#host.call(origin as () => unknown));
  }

  #startCall(kind: CallStep['kind'], origin: unknown, call: () => unknown): CallStep {
    const step: CallStep = new CallStep(kind, origin, call, () => this.#host.noticed(step));
    if (step.error) this.#host.failed(step.error.cause);
    return step;
  }

  #startLater(origin: LaterStep['origin']): LaterStep {
    const host = this.#host;
    /** It is set only if the first value is not there at once. */
    let question: OpenQuestion | undefined = undefined;
    let hasStarted = false;
    const step = new LaterStep(origin, {
      failed: (cause) => host.failed(cause),
      stopped: () => question?.dropped(),
      settled(isFirst) {
        if (isFirst) question?.answered();
        if (hasStarted) host.arrived(step.value, isFirst);
      },
    });
    step.start();
    hasStarted = true;
    if (step.value === PENDING) question = host.echoes.noteQuestion();
    return step;
  }
}

/** Whether a value has yet to be called, read or waited for. */
export function isWrapped(value: unknown, callsFunctions = true): boolean {
  if (isFunction(value)) return callsFunctions || isSignal(value);
  return isLater(value) || isResource(value);
}
