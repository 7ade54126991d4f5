import { inject, Injectable, NgZone, PendingTasks } from '@angular/core';

/** A change of something that an answer rests on. */
export interface Change {
  /** Whether it came with a question or an answer, as a spinner's count or a renewed token does. */
  isEcho(): boolean;
  /** The same, but one that only followed closely on a question does not count, as the app may have made it. */
  isSureEcho(): boolean;
  /** Until then, an answer may still arrive and show it to be an echo. */
  isJudged(): boolean;
  /** The turn of the newest question that was under way, and so may have caused it on the way to its answer. */
  readonly questionUnderWay?: number;
}

/** A question whose answer comes later. */
export interface OpenQuestion {
  answered(): void;
  /** It is no longer waited for. */
  dropped(): void;
}

export const ECHO: Change = { isEcho: () => true, isSureEcho: () => true, isJudged: () => true };
export const NO_ECHO: Change = { isEcho: () => false, isSureEcho: () => false, isJudged: () => true };

/** One task of the browser's. After a question or an answer it also takes in the render that follows. */
interface Moment {
  /** The turn of the earliest question that was asked or answered in it. Only later changes can be its echoes. */
  firstQuestion: number;
  /** The same for those that were answered. */
  firstAnswered: number;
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
  /** How many questions of each turn are under way. */
  readonly #underWay = new Map<number, number>();
  #moment?: Moment;
  #turn = 0;
  #isTurnOpen = false;
  #callDepth = 0;

  /** Whether one of the app's functions is being called for an answer. */
  get isCalling(): boolean {
    return this.#callDepth > 0;
  }

  /** No question that is asked from now on has an earlier turn. */
  get turn(): number {
    return this.#turn;
  }

  during<T>(call: () => T): T {
    this.#callDepth++;
    try {
      return call();
    } finally {
      this.#callDepth--;
    }
  }

  noteQuestion(): OpenQuestion {
    const turn = this.#currentTurn();
    const note = (): void => {
      const moment = this.#currentMoment();
      moment.firstQuestion = Math.min(moment.firstQuestion, turn);
      moment.awaitsRender = true;
    };
    let isUnderWay = true;
    const dropped = (): void => {
      if (isUnderWay) this.#countUnderWay(turn, -1);
      isUnderWay = false;
    };
    const answered = (): void => {
      const moment = this.#currentMoment();
      moment.firstAnswered = Math.min(moment.firstAnswered, turn);
      note();
      dropped();
    };
    this.#countUnderWay(turn, 1);
    note();
    return { answered, dropped };
  }

  noteChange(): Change {
    if (this.isCalling) return ECHO;
    const moment = this.#currentMoment();
    const turn = this.#currentTurn();
    return {
      isEcho: () => moment.firstQuestion < turn,
      isSureEcho: () => moment.firstAnswered < turn,
      isJudged: () => moment.isOver,
      questionUnderWay: isHandlingInput() ? undefined : [...this.#underWay.keys()].at(-1),
    };
  }

  /** A newer copy of a record matters too much to pass for an echo, though an answer may have put it in the store. */
  noteCopy(): Change {
    const change = this.noteChange();
    const { turn } = this;
    return {
      isEcho: () => false,
      isSureEcho: () => false,
      isJudged: change.isJudged,
      get questionUnderWay() {
        return change.isEcho() ? turn : change.questionUnderWay;
      },
    };
  }

  /** Calls back once every change so far is judged. */
  whenJudged(callback: () => void): void {
    this.#currentMoment().atEnd.add(callback);
  }

  #countUnderWay(turn: number, step: 1 | -1): void {
    const count = (this.#underWay.get(turn) ?? 0) + step;
    if (count) this.#underWay.set(turn, count);
    else this.#underWay.delete(turn);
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
    const moment: Moment = {
      firstQuestion: Infinity,
      firstAnswered: Infinity,
      awaitsRender: false,
      isOver: false,
      atEnd: new Set(),
    };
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

/** Whether a listener on an element is running, such as one for typing. No question of ours brings that about. */
function isHandlingInput(): boolean {
  const target = globalThis.event?.target;
  return !!target && 'tagName' in target;
}
