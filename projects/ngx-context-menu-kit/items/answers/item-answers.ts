import type { ContextMenuItem } from 'ngx-context-menu-kit/private/front';
import { type ItemPath, PENDING } from '../item-path';
import { FieldAnswers } from './field-answers';
import type { Inquiry } from './inquiry';
import { isWrapped } from './unwrapper';

/** The answers of one item's fields, for as long as it is followed. */
export class ItemAnswers {
  readonly #fields = new Map<keyof ContextMenuItem, FieldAnswers>();
  readonly #path: ItemPath;

  constructor(path: ItemPath) {
    this.#path = path;
  }

  /** Whether a function whose answer was waited for has been exchanged for another. */
  get wasRebound(): boolean {
    return [...this.#fields.values()].some((field) => field.wasRebound);
  }

  /** Gives the value to show, `PENDING` or `FAILED`. With an inquiry, what is outdated is asked again first. */
  read(field: keyof ContextMenuItem, inquiry?: Inquiry): unknown {
    const given = this.#path.item[field];
    let answers = this.#fields.get(field);
    if (!isWrapped(given)) {
      answers?.stop();
      this.#fields.delete(field);
      return given;
    }
    if (!answers) {
      answers = new FieldAnswers(this.#path, field);
      this.#fields.set(field, answers);
    }
    return answers.read(given, inquiry);
  }

  /** The same for a run: a value that is behind counts as pending. */
  readCurrent(field: keyof ContextMenuItem, inquiry: Inquiry): unknown {
    const value = this.read(field, inquiry);
    return this.isBehind(field) ? PENDING : value;
  }

  /** Whether the value that was last read is an old one, and a newer is on its way. */
  isBehind(field: keyof ContextMenuItem): boolean {
    return !!this.#fields.get(field)?.isBehind;
  }

  stop(): void {
    for (const answers of this.#fields.values()) answers.stop();
    this.#fields.clear();
  }
}
