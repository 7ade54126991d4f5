import { type ContextMenuItem, listen } from 'ngx-context-menu-kit/private/front';
import {
  answerOf,
  ChangeDetection,
  findRunnable,
  type Gate,
  gateFor,
  INGREDIENTS,
  Inquiry,
  isBusy,
  isRunnable,
  type ItemPath,
  PENDING,
  stepsOf,
} from 'ngx-context-menu-kit/private/items';
import { keyedIn, mayStandIn, type Passed } from './find';

/** Milliseconds that a key waits for an answer. */
const PATIENCE = 1000;

/** What the search for a key's item came to. An item that is `'held'` cannot run yet, and no other stands in for it. */
export type KeyOutcome = { kind: 'run' | 'wait'; path: ItemPath } | { kind: 'held' | 'refused' };

/** Where a key looks for its item. */
export interface KeyScope {
  roots(): readonly ItemPath[];
  readonly passed: readonly Passed[];
  /** Brings an item's bindings up to date. False if that cannot be done. */
  prepare(path: ItemPath): boolean;
}

/** One press of a shortcut, from the search for its item until it has run or been dropped. */
export class KeyRun {
  readonly inquiry = new Inquiry();
  readonly #event: KeyboardEvent;
  readonly #waits: boolean;
  readonly #gate: Gate;
  /** The item whose answers are still to come. */
  #awaited?: ItemPath;
  #hasStartedWaiting = false;

  constructor(event: KeyboardEvent, waits: boolean) {
    this.#event = event;
    this.#waits = waits;
    this.#gate = gateFor(this.inquiry, waits);
  }

  /** Finds the first item with the keys that is not refused. */
  find({ roots, passed, prepare }: KeyScope): KeyOutcome {
    const event = this.#event;
    const { fits } = keyedIn(roots(), event);
    const isMeant = (path: ItemPath): boolean =>
      isRunnable(path.item) && fits(path) && passed.every((inner) => mayStandIn(path, inner, event));
    let outcome: KeyOutcome = { kind: 'refused' };
    const obstacleOf = (candidate: ItemPath): ContextMenuItem | undefined => {
      if (!prepare(candidate)) return candidate.item;
      const { verdict, blockedBy, path } = this.#gate(candidate);
      if (verdict === false && !isBusy(path)) return blockedBy;
      outcome = this.#outcomeOf(path, verdict);
      return undefined;
    };
    findRunnable(roots, isMeant, obstacleOf);
    return outcome;
  }

  /** Ends the run, unless it must wait. Then the same key again or Escape ends it, and so does time. */
  settle(outcome: KeyOutcome): void {
    if (outcome.kind !== 'wait') return this.inquiry.end();
    this.#awaited = outcome.path;
    if (this.#hasStartedWaiting) return;
    this.#hasStartedWaiting = true;
    const { inquiry } = this;
    const event = this.#event;
    const timer = setTimeout(() => inquiry.end(), PATIENCE);
    const onKey = (next: KeyboardEvent): void => {
      if (next !== event && !next.repeat && [event.key, 'Escape'].includes(next.key)) inquiry.end();
    };
    inquiry.lifetime.add(() => clearTimeout(timer));
    inquiry.lifetime.add(listen(event.view ?? window, 'keydown', onKey));
  }

  /** Calls `resume` if the answers have come, but never in the middle of whatever brought them. */
  whenAnswered(resume: (awaited: ItemPath) => void): void {
    const awaited = this.#awaited;
    if (!awaited) return;
    this.#awaited = undefined;
    const changes = awaited.context.injector.get(ChangeDetection);
    const goOn = (): void => {
      if (this.inquiry.isOver) return;
      const { verdict } = changes.inside(() => this.#gate(awaited), false);
      if (verdict === PENDING) this.#awaited = awaited;
      else changes.inside(() => resume(awaited), false);
    };
    // A microtask in Angular's zone would check the app, and each check of an open menu leads here again.
    changes.outside(() => queueMicrotask(goOn));
  }

  #outcomeOf(path: ItemPath, verdict: boolean | typeof PENDING): KeyOutcome {
    if (verdict !== PENDING) return verdict ? { kind: 'run', path } : { kind: 'held' };
    if (this.#waits || stepsOf(path).every(showsAnswers)) return { kind: 'wait', path };
    if (typeof ngDevMode === 'undefined' || ngDevMode)
      console.warn(
        `ngx-context-menu-kit: the key "${this.#event.key}" did nothing, as its item or a parent waits for a promise or an observable. Use a signal, or withShortcuts({ wait: true }).`,
      );
    return { kind: 'held' };
  }
}

/** A row that looks ready, and is only being asked again, is waited for as it would be by a click. */
function showsAnswers(step: ItemPath): boolean {
  const fields = ['visible', 'enabled', ...INGREDIENTS] as const;
  return fields.every((field) => answerOf(step, field) !== PENDING) && step.isComplete?.() !== PENDING;
}
