import { builderRevision, type ContextMenuItem, isFunction } from 'ngx-context-menu-kit/private/front';
import { combine, isCondition, MIXED, recordsFor } from '../fields';
import { FAILED, type ItemPath, PENDING } from '../item-path';
import { publicContext } from '../public-context';
import { Answer, type Asker } from './answer';
import { BoundFunction } from './bound-function';
import { Echoes } from './echoes';
import type { Inquiry } from './inquiry';
import { isWrapped } from './unwrapper';

/** The indexes of the records that an answer is about. */
interface Span {
  first: number;
  last: number;
}

/**
 * The answers of one field. A record whose answer must be followed has its own. Neighbours that give the same plain
 * answer share one, as following each of 10,000 would cost far more than asking them.
 */
export class FieldAnswers implements Asker {
  readonly echoes: Echoes;
  readonly isSource = false;
  /** Whether the value that was last read is an old one, and a newer is on its way. */
  isBehind = false;
  readonly #path: ItemPath;
  readonly #field: keyof ContextMenuItem;
  /** By the index of their first record. */
  readonly #answers = new Map<number, Answer>();
  readonly #spans = new Map<Answer, Span>();
  readonly #awaited = new Set<Answer>();
  #records: readonly unknown[] = [];
  #bound?: BoundFunction;
  /** The item, its field, the records and the builders' revision at the last read. */
  #last?: { item: ContextMenuItem; given: unknown; subject: unknown; subjects?: unknown[]; revision: number };

  constructor(path: ItemPath, field: keyof ContextMenuItem) {
    this.#path = path;
    this.#field = field;
    this.echoes = path.context.injector.get(Echoes);
  }

  get wasRebound(): boolean {
    return !!this.#bound?.wasReplaced;
  }

  read(latest: unknown, inquiry?: Inquiry): unknown {
    const { item, context } = this.#path;
    const records = recordsFor(this.#path, this.#field);
    const isAnotherQuestion = this.#isAnotherQuestion(latest, records);
    const given = isAnotherQuestion ? this.#startAgain(latest) : this.#choose(latest, inquiry);
    this.#records = records;
    if (isAnotherQuestion) {
      this.stop(1);
      this.#answers.get(0)?.restart(given, records[0]);
    } else if (this.#last?.subjects !== context.subjects) {
      this.#answers.forEach((answer, index) => answer.takeCopy(given, records[index]));
    }
    const { subject, subjects } = context;
    this.#last = { item, given: latest, subject, subjects, revision: builderRevision.count };
    this.#awaited.clear();
    this.isBehind = false;
    if (records.length === 1) return this.#readAnswer(this.#answerAt(0, given), inquiry);
    return combine(this.#field, this.#readEach(given, inquiry));
  }

  stop(fromIndex = 0): void {
    for (const [index, answer] of this.#answers) {
      if (index < fromIndex) continue;
      answer.stop();
      this.#answers.delete(index);
      this.#spans.delete(answer);
    }
  }

  look(): number {
    return this.#path.context.look ?? 0;
  }

  /** Asks about the answer's first record, and then about the next for as long as they all give the same plain answer. */
  call(given: (...values: unknown[]) => unknown, record: unknown, answer: Answer): unknown {
    const { item, context } = this.#path;
    const second = publicContext(context);
    const span = this.#spans.get(answer) as Span;
    span.last = span.first;
    const first = given.call(item, record, second);
    const endsAtOnce = isWrapped(first, false) || (!first && isCondition(this.#field));
    if (endsAtOnce) return first;
    while (span.last + 1 < this.#records.length && !this.#answers.has(span.last + 1)) {
      span.last++;
      const next = given.call(item, this.#records[span.last], second);
      if (next === first) continue;
      if (isWrapped(next, false)) return next;
      if (!next !== !first) return isCondition(this.#field) ? next : MIXED;
    }
    return first;
  }

  /** One more yes among thousands changes nothing while others are awaited, and is not worth reading them all. */
  changed(answer: Answer, arrival?: unknown): void {
    const isYes = !!arrival && arrival !== FAILED && !isWrapped(arrival);
    const wasAwaited = isYes && this.#awaited.delete(answer);
    if (!wasAwaited || !this.#awaited.size) this.#path.context.changed?.();
  }

  report(error: unknown): void {
    this.#path.context.report?.(error);
  }

  /** Other records make it one, and so does a builder's setter or an override. Newer copies do not. */
  #isAnotherQuestion(given: unknown, asked: readonly unknown[]): boolean {
    const last = this.#last;
    if (!last) return false;
    const wasSet = given !== last.given && builderRevision.count !== last.revision;
    if (wasSet || asked.length !== this.#records.length) return true;
    const { subjects, records } = this.#path.context;
    return last.subjects !== subjects && !records?.areCopies(last, this.#path.context);
  }

  #startAgain(latest: unknown): unknown {
    this.#bound = undefined;
    return latest;
  }

  /** The field's value, or an earlier function of the same item whose answer is to go on showing. */
  #choose(latest: unknown, inquiry: Inquiry | undefined): unknown {
    const { item } = this.#path;
    const earlier = this.#last?.item === item ? this.#last.given : undefined;
    const mayHold = isFunction(latest) && isFunction(earlier) && this.#answers.get(0)?.isCostly;
    if (!mayHold) return this.#startAgain(latest);
    this.#bound ??= new BoundFunction(earlier);
    if (inquiry) return this.#bound.toRun(latest, this.look());
    const isMadeByGetter = item[this.#field] !== latest;
    return isMadeByGetter ? this.#bound.shown : this.#bound.toShow(latest, this.look());
  }

  *#readEach(given: unknown, inquiry: Inquiry | undefined): Generator<unknown> {
    let index = 0;
    while (index < this.#records.length) {
      const answer = this.#answerAt(index, given);
      const value = this.#readAnswer(answer, inquiry);
      const span = this.#spans.get(answer) as Span;
      if (answer.isCostly && span.last > span.first) {
        this.#narrow(answer, span);
      } else {
        yield value;
        index = span.last + 1;
      }
    }
  }

  /** An answer that must be followed keeps only the record that gave it. Those before that get a new one. */
  #narrow(answer: Answer, span: Span): void {
    this.#answers.delete(span.first);
    this.#answers.set(span.last, answer);
    span.first = span.last;
    answer.moveTo(this.#records[span.last]);
  }

  #answerAt(index: number, given: unknown): Answer {
    const known = this.#answers.get(index);
    known?.rebind(given, this.#records[index]);
    if (known) return known;
    const answer = new Answer(this, given, this.#records[index]);
    this.#answers.set(index, answer);
    this.#spans.set(answer, { first: index, last: index });
    return answer;
  }

  #readAnswer(answer: Answer, inquiry: Inquiry | undefined): unknown {
    if (inquiry) answer.confirm(inquiry);
    const value = answer.read();
    this.isBehind ||= answer.isAskedAgain || (answer.isReloading && isCondition(this.#field));
    if (value === PENDING || answer.isAskedAgain) this.#awaited.add(answer);
    return value;
  }
}
