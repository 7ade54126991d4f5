import { inject, Injectable, NgZone, PendingTasks } from '@angular/core';

/** A change of something that an answer rests on. */
export interface Change {
  /** Whether it came with a question or an answer, as a spinner's count or a renewed token does. */
  isEcho(): boolean;
  /** Until then, an answer may still arrive and show it to be an echo. */
  isJudged(): boolean;
}

export const ECHO: Change = { isEcho: () => true, isJudged: () => true };
export const NO_ECHO: Change = { isEcho: () => false, isJudged: () => true };

/** One task of the browser's. After a question or an answer it also takes in the render that follows. */
interface Moment {
  /** The turn of the earliest question that was asked or answered in it. Only later changes can be its echoes. */
  firstQuestion: number;
  awaitsRender: boolean;
  isOver: boolean;
  readonly atEnd: Set<() => void>;
}

/**
 * Tells the changes that our own questions bring about from all others. Asking again for each of them would never
 * end. It is one for the app, since the answers of one toolbar may change what another has read.
 */
@Injectable({ providedIn: 'root' })
export class Echoes {
  readonly #zone = inject(NgZone);
  readonly #tasks = inject(PendingTasks);
  #moment?: Moment;
  #turn = 0;
  #isTurnOpen = false;
  #callDepth = 0;

  /** Whether one of the app's functions is being called for an answer. */
  get isCalling(): boolean {
    return this.#callDepth > 0;
  }

  during<T>(call: () => T): T {
    this.#callDepth++;
    try {
      return call();
    } finally {
      this.#callDepth--;
    }
  }

  /** Notes a question whose answer comes later, and gives the function to call when it does. */
  noteQuestion(): () => void {
    const turn = this.#currentTurn();
    const note = (): void => {
      const moment = this.#currentMoment();
      moment.firstQuestion = Math.min(moment.firstQuestion, turn);
      moment.awaitsRender = true;
    };
    note();
    return note;
  }

  noteChange(): Change {
    if (this.isCalling) return ECHO;
    const moment = this.#currentMoment();
    const turn = this.#currentTurn();
    return { isEcho: () => moment.firstQuestion < turn, isJudged: () => moment.isOver };
  }

  /** Calls back once every change so far is judged. */
  whenJudged(callback: () => void): void {
    this.#currentMoment().atEnd.add(callback);
  }

  /** Counts the runs of code that no microtask has interrupted. */
  #currentTurn(): number {
    if (this.#isTurnOpen) return this.#turn;
    this.#isTurnOpen = true;
    this.#turn++;
    this.#zone.runOutsideAngular(() =>
      queueMicrotask(() => {
        this.#isTurnOpen = false;
      }),
    );
    return this.#turn;
  }

  #currentMoment(): Moment {
    this.#moment ??= this.#zone.runOutsideAngular(() => this.#startMoment());
    return this.#moment;
  }

  #startMoment(): Moment {
    const moment: Moment = { firstQuestion: Infinity, awaitsRender: false, isOver: false, atEnd: new Set() };
    // So that `whenStable()` waits for the questions that follow.
    const finishTask = this.#tasks.add();
    const end = (): void => {
      // Angular renders within one timer of a change, so a second timer comes after that.
      if (moment.awaitsRender) {
        moment.awaitsRender = false;
        setTimeout(end);
        return;
      }
      moment.isOver = true;
      this.#moment = undefined;
      for (const callback of moment.atEnd) callback();
      moment.atEnd.clear();
      finishTask();
    };
    setTimeout(end);
    return moment;
  }
}
