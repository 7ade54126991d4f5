import { DOCUMENT, signal, untracked } from '@angular/core';
import { isPromise, listen } from 'ngx-context-menu-kit/private/front';
import {
  asInMenu,
  bindPath,
  ChangeDetection,
  type Gate,
  gateFor,
  Inquiry,
  isInTemplate,
  isRepeat,
  PENDING,
  perform,
  preventRepeats,
} from 'ngx-context-menu-kit/private/items';
import type { Row } from 'ngx-context-menu-kit/private/rows';
import { firstValueFrom, Subscription } from 'rxjs';
import type { ActionScope } from './action-scope';

/** What the runner gave, if the item ran. */
type Outcome = ReturnType<typeof perform>;

/** Takes the runs of one action to the gate and the runner, one at a time. */
export class ActionRunner {
  /** Whether a run is waiting for an answer. */
  readonly isWaiting = signal(false);
  readonly #scope: ActionScope;
  readonly #changes: ChangeDetection;
  /** Reads the action's level again, and gives its row. */
  readonly #rowNow: () => Row;
  #inquiry?: Inquiry;

  constructor(scope: ActionScope, rowNow: () => Row) {
    this.#scope = scope;
    this.#changes = scope.context.injector.get(ChangeDetection);
    this.#rowNow = rowNow;
  }

  /** An item whose answers are all there runs within this call, unless it is in a template. */
  async run(event: Event | undefined, isShownPending: boolean): Promise<boolean> {
    const scope = this.#scope;
    const link = linkClickOf(event);
    const isRefused = isShownPending || scope.lifetime.closed || this.#inquiry?.isOver === false;
    const row = isRefused ? undefined : untracked(() => this.#rowAfresh(event));
    if (!row) {
      link?.preventDefault();
      return false;
    }

    const inquiry = this.#begin();
    const outcome = await this.#decide(row, inquiry, event, link).finally(() => scope.lookAgain());
    if (isPromise(outcome?.result)) await Promise.allSettled([outcome.result]).then(scope.lookAgain);
    return !!outcome;
  }

  #rowAfresh(event: Event | undefined): Row | undefined {
    this.#scope.lookAgain();
    const row = this.#rowNow();
    if ((event as KeyboardEvent | undefined)?.repeat || isRepeat(row.item, event)) return undefined;
    preventRepeats(row.item, event);
    return this.#scope.read() && row;
  }

  /** A run ends with the scope, and at Escape. */
  #begin(): Inquiry {
    const { lifetime, context } = this.#scope;
    const inquiry = new Inquiry(context.look, true);
    const onKey = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape') inquiry.end();
    };
    const view = context.injector.get(DOCUMENT).defaultView;
    inquiry.lifetime.add(this.#changes.outside(() => listen(view, 'keydown', onKey)));
    lifetime.add(inquiry.lifetime);
    this.#inquiry = inquiry;
    return inquiry;
  }

  async #decide(
    row: Row,
    inquiry: Inquiry,
    event: Event | undefined,
    link: Event | undefined,
  ): Promise<Outcome> {
    const { subjects } = this.#scope.context;
    const gate = gateFor(inquiry, true);
    try {
      // Its bindings need a check of the app, which must not come in the middle of the caller's code.
      if (isInTemplate(row)) {
        // A script's click is over by then.
        if (link && !link.isTrusted) link.preventDefault();
        await Promise.resolve();
      }
      while (!inquiry.isOver) {
        const outcome = untracked(() => this.#attempt(row, gate, subjects, event, link));
        if (outcome !== PENDING && outcome) return outcome;
        link?.preventDefault();
        if (outcome !== PENDING) break;
        await this.#answered(row, gate, inquiry);
      }
      return undefined;
    } finally {
      inquiry.end();
      untracked(() => this.isWaiting.set(false));
    }
  }

  #attempt(
    row: Row,
    gate: Gate,
    subjects: unknown[] | undefined,
    event?: Event,
    link?: Event,
  ): Outcome | typeof PENDING {
    const binding = new Subscription();
    try {
      if (!bindPath(row, this.#changes, binding) || !this.#scope.hasRecords(subjects)) return undefined;
      const { verdict } = this.#changes.inside(() => gate(row), false);
      if (verdict !== true) return verdict || undefined;
      const how = asInMenu(row, event);
      // The browser follows a link whose click is still under way.
      if (link && !link.defaultPrevented) how.openLink = undefined;
      this.#inquiry?.end();
      return this.#changes.inside(() => perform(row, how));
    } finally {
      binding.unsubscribe();
    }
  }

  /** Settles once the gate has a yes or a no, the records have changed or the inquiry is over. */
  async #answered(row: Row, gate: Gate, inquiry: Inquiry): Promise<void> {
    const scope = this.#scope;
    const { subjects } = scope.context;
    const over = new Promise<void>((resolve) => inquiry.lifetime.add(resolve));
    untracked(() => this.isWaiting.set(true));
    do {
      await Promise.race([over, firstValueFrom(scope.changes)]);
    } while (
      !inquiry.isOver &&
      scope.read() &&
      scope.context.subjects === subjects &&
      gate(row).verdict === PENDING
    );
    scope.forgetPlainAnswers();
  }
}

/** The event, if it is a click on a link, which the browser follows unless that is prevented. */
function linkClickOf(event: Event | undefined): Event | undefined {
  const isOnLink = event?.type === 'click' && (event.currentTarget as Element | null)?.matches?.('a[href]');
  return isOnLink ? event : undefined;
}
