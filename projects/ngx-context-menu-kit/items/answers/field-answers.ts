import { builderRevision, type ContextMenuItem, isFunction } from 'ngx-context-menu-kit/front';
import { combine, isCondition, recordsFor } from '../fields';
import { FAILED, type ItemPath, PENDING } from '../item-path';
import { publicContext } from '../public-context';
import { Answer, type Asker } from './answer';
import { BoundFunction } from './bound-function';
import { Echoes } from './echoes';
import type { Inquiry } from './inquiry';
import { isWrapped } from './unwrapper';

/** The answers of one field: one for each record that it is asked about. */
export class FieldAnswers implements Asker {
  readonly echoes: Echoes;
  readonly isSource = false;
  /** Whether the value that was last read is an old one, and a newer is on its way. */
  isBehind = false;
  readonly #path: ItemPath;
  readonly #field: keyof ContextMenuItem;
  readonly #answers: Answer[] = [];
  readonly #awaited = new Set<Answer>();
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
    const isAnotherQuestion = this.#isAnotherQuestion(latest);
    const given = isAnotherQuestion ? this.#startAgain(latest) : this.#choose(latest, inquiry);
    if (isAnotherQuestion) {
      this.stop(records.length);
      this.#answers.forEach((answer, index) => answer.restart(given, records[index]));
    } else if (this.#last?.subjects !== context.subjects) {
      this.#answers.forEach((answer, index) => answer.takeCopy(given, records[index]));
    }
    const { subject, subjects } = context;
    this.#last = { item, given: latest, subject, subjects, revision: builderRevision.count };
    this.#awaited.clear();
    this.isBehind = false;
    return combine(this.#field, records, (record, index) => this.#readFor(given, record, index, inquiry));
  }

  stop(fromIndex = 0): void {
    for (const answer of this.#answers.splice(fromIndex)) answer.stop();
  }

  look(): number {
    return this.#path.context.look ?? 0;
  }

  call(given: (...values: unknown[]) => unknown, record: unknown): unknown {
    return given.call(this.#path.item, record, publicContext(this.#path.context));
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
  #isAnotherQuestion(given: unknown): boolean {
    const last = this.#last;
    if (!last) return false;
    const wasSet = given !== last.given && builderRevision.count !== last.revision;
    const { subjects, records } = this.#path.context;
    return wasSet || (last.subjects !== subjects && !records?.areCopies(last, this.#path.context));
  }

  #startAgain(latest: unknown): unknown {
    this.#bound = undefined;
    return latest;
  }

  /** The field's value, or an earlier function of the same item whose answer is to go on showing. */
  #choose(latest: unknown, inquiry: Inquiry | undefined): unknown {
    const { item } = this.#path;
    const earlier = this.#last?.item === item ? this.#last.given : undefined;
    const mayHold = isFunction(latest) && isFunction(earlier) && this.#answers[0]?.isCostly;
    if (!mayHold) return this.#startAgain(latest);
    this.#bound ??= new BoundFunction(earlier);
    if (inquiry) return this.#bound.toRun(latest, this.look());
    const isMadeByGetter = item[this.#field] !== latest;
    return isMadeByGetter ? this.#bound.shown : this.#bound.toShow(latest, this.look());
  }

  #readFor(given: unknown, record: unknown, index: number, inquiry?: Inquiry): unknown {
    this.#answers[index] ??= new Answer(this, given, record);
    const answer = this.#answers[index];
    answer.rebind(given, record);
    if (inquiry) answer.confirm(inquiry);
    const value = answer.read();
    this.isBehind ||= answer.isAskedAgain || (answer.isReloading && isCondition(this.#field));
    if (value === PENDING || answer.isAskedAgain) this.#awaited.add(answer);
    return value;
  }
}
