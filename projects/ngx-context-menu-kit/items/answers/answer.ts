import { FAILED, PENDING } from '../item-path';
import { type Change, type Echoes, NO_ECHO } from './echoes';
import type { Inquiry } from './inquiry';
import { Staleness } from './staleness';
import type { CallStep } from './steps';
import { isWrapped, Unwrapper, type UnwrapperHost } from './unwrapper';

/** Whoever wants an answer. */
export interface Asker {
  readonly echoes: Echoes;
  readonly isSource: boolean;
  /** Counts the times that the app's plain fields may have changed. A field's plain answer lasts for one of them. */
  look(): number;
  call(given: (...values: unknown[]) => unknown, record: unknown, answer: Answer): unknown;
  /** The answer should be read again. `arrival` is the first value of a promise or an observable. */
  changed(answer: Answer, arrival?: unknown): void;
  report(error: unknown): void;
}

/**
 * What a field or a source gives for one record. It is pending, given or failed, and it is outdated once its function,
 * its record or a signal that the function read has changed.
 *
 * What `read` shows may lag: a pending answer is not restarted, and echoes cause one more asking at most. What runs must
 * call `confirm` first, which asks again for whatever is outdated.
 */
export class Answer implements UnwrapperHost {
  readonly #asker: Asker;
  readonly #unwrapper = new Unwrapper(this);
  readonly #staleness = new Staleness();
  /** The field and the record as they were asked about, and as they are now. */
  #asked: Question;
  #latest: Question;
  #look: number;
  #value: unknown = PENDING;
  /** What shows while the question is asked again. */
  #lastValue: unknown = PENDING;
  /** When a signal that a function read may have changed, until that is looked into. */
  #notice?: Change;
  /** Whether the pending answer took the place of another that was pending. */
  #hasCutShort = false;
  #hasReported = false;
  #inquiry?: Inquiry;
  #mayAskForInquiry = false;

  constructor(asker: Asker, given: unknown, record: unknown) {
    this.#asker = asker;
    this.#asked = { given, record };
    this.#latest = this.#asked;
    this.#look = asker.look();
  }

  get echoes(): Echoes {
    return this.#asker.echoes;
  }

  get isSource(): boolean {
    return this.#asker.isSource;
  }

  /** Whether it is or was waited for. */
  get isLate(): boolean {
    return this.#unwrapper.isLate;
  }

  /** Whether asking again may send a request. */
  get isCostly(): boolean {
    return this.#unwrapper.isCostly;
  }

  /** Whether the value that shows is an old one, as the question has been asked again. */
  get isAskedAgain(): boolean {
    return this.#value === PENDING && this.#lastValue !== PENDING;
  }

  /** Whether the value is that of a resource which is loading its next. */
  get isReloading(): boolean {
    return this.#unwrapper.isReloading;
  }

  /**
   * Takes the field and the record as they are now. A binding or a selection may make them anew at every look, so for an
   * answer that was waited for, that is a change like any other.
   */
  rebind(given: unknown, record: unknown): void {
    if (Object.is(given, this.#latest.given) && Object.is(record, this.#latest.record)) return;
    this.#outdate({ given, record }, () => this.echoes.noteChange());
  }

  /** Takes the same question once the app has replaced one of its records by a newer copy. */
  takeCopy(given: unknown, record: unknown): void {
    this.#outdate({ given, record }, () => this.echoes.noteCopy());
  }

  /** The call went on from record to record, and what it gave is about this one. */
  moveTo(record: unknown): void {
    this.#asked = { given: this.#asked.given, record };
    this.#latest = this.#asked;
  }

  /** Takes another question. Nothing of the old answer shows meanwhile. */
  restart(given: unknown, record: unknown): void {
    const isSameValue = Object.is(given, this.#asked.given) && !this.#unwrapper.callsFunction;
    this.#latest = { given, record };
    this.#asked = this.#latest;
    if (isSameValue) return;
    this.#askAgain();
    this.#staleness.noteAsked(this.echoes.turn);
    this.#lastValue = PENDING;
    this.#hasReported = false;
  }

  /** Gives the value to show, `PENDING` or `FAILED`. */
  read(): unknown {
    this.#poll();
    if (this.#isDue()) {
      this.#keepUnreadValue();
      this.#askAgain();
    }
    this.#value = this.#unwrapper.read(this.#asked.given);
    if (this.#value !== PENDING && this.#value !== FAILED) this.#hasReported = false;
    const keepsLastValue = this.#unwrapper.isWaiting && this.#staleness.isFollowUp;
    if (!keepsLastValue) this.#lastValue = this.#value;
    return this.#lastValue;
  }

  /**
   * Readies the answer for a run. The inquiry then goes by the answer that comes. If more than echoes have outdated that
   * on its way, it asks one more time.
   */
  confirm(inquiry: Inquiry): void {
    this.#poll();
    if (inquiry !== this.#inquiry) {
      this.#inquiry = inquiry;
      this.#mayAskForInquiry = true;
      const isOldSnapshot = inquiry.asksAfresh && !this.#unwrapper.isLive && this.#look < inquiry.look;
      if (this.#staleness.isOutdated || isOldSnapshot) this.#askToRun();
    } else if (this.#mayAskForInquiry && !this.#unwrapper.isWaiting && this.#staleness.hasUnexplainedChange) {
      this.#mayAskForInquiry = !this.#unwrapper.isCostly;
      this.#askToRun();
    }
  }

  stop(): void {
    this.#unwrapper.stop();
  }

  call(given: (...values: unknown[]) => unknown): unknown {
    return this.#asker.call(given, this.#asked.record, this);
  }

  noticed(step: CallStep): void {
    const { echoes } = this;
    if (step.kind !== 'function') {
      // In the middle of a call, whoever reads us may be in the middle of reading.
      if (echoes.isCalling) echoes.whenJudged(() => this.#asker.changed(this));
      else this.#asker.changed(this);
      return;
    }
    const mayBeEcho = this.#unwrapper.isCostly || echoes.isCalling;
    this.#notice = mayBeEcho ? echoes.noteChange() : NO_ECHO;
    if (mayBeEcho) echoes.whenJudged(this.#review);
    if (!echoes.isCalling && !this.#unwrapper.isWaiting) this.#asker.changed(this);
  }

  arrived(value: unknown, isFirst: boolean): void {
    if (this.echoes.isCalling) this.echoes.whenJudged(() => this.#asker.changed(this));
    else this.#asker.changed(this, isFirst ? value : undefined);
  }

  /** A function that fails each time that it is asked is reported once. */
  failed(cause: unknown): void {
    if (this.#hasReported) return;
    this.#hasReported = true;
    this.#asker.report(cause);
  }

  /** A change that could not be judged at once may turn out to be worth asking for. */
  readonly #review = (): void => {
    this.#poll();
    if (this.#staleness.isDue && this.#mayAskAgain()) this.#asker.changed(this);
  };

  #outdate(latest: Question, noteChange: () => Change): void {
    const isNewField = !Object.is(latest.given, this.#latest.given);
    this.#latest = latest;
    if (!isNewField && !this.#unwrapper.callsFunction) {
      this.#asked = latest;
    } else if (this.#unwrapper.isCostly && isWrapped(latest.given)) {
      this.#staleness.add(noteChange());
      this.echoes.whenJudged(this.#review);
    } else {
      this.#askAgain();
      this.#lastValue = PENDING;
    }
  }

  #poll(): void {
    const notice = this.#notice;
    if (!notice) return;
    this.#notice = undefined;
    if (this.#unwrapper.pollFunctions()) this.#staleness.add(notice);
  }

  /** An answer that was outdated as it came, as by a renewed token, still shows until the next one is there. */
  #keepUnreadValue(): void {
    const unwrapper = this.#unwrapper;
    const hasArrived = this.#value === PENDING && unwrapper.isLate && !unwrapper.isWaiting;
    if (hasArrived && unwrapper.callsFunction) this.#lastValue = unwrapper.read(this.#asked.given);
  }

  #isDue(): boolean {
    const lastsOneLook = !this.isSource && !this.#unwrapper.isCostly;
    if (lastsOneLook && this.#look !== this.#asker.look()) return true;
    return this.#staleness.isDue && this.#mayAskAgain();
  }

  #mayAskAgain(): boolean {
    if (!this.#unwrapper.isCostly) return true;
    if (this.#inquiry && !this.#inquiry.isOver) return false;
    if (!this.#unwrapper.isWaiting) return true;
    // A field that is set anew need not wait for the old one's answer, unless that happens at every look.
    const isNewField = !Object.is(this.#latest.given, this.#asked.given);
    return isNewField && this.#staleness.hasOtherChange && !this.#hasCutShort;
  }

  #askAgain(): void {
    this.#hasCutShort = this.#unwrapper.isWaiting;
    this.#asked = this.#latest;
    this.#look = this.#asker.look();
    this.#notice = undefined;
    this.#unwrapper.forget();
    this.#staleness.noteAsked(this.echoes.turn);
  }

  #askToRun(): void {
    this.#askAgain();
    this.#staleness.noteAskedToRun();
  }
}

interface Question {
  given: unknown;
  record: unknown;
}
