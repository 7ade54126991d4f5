import { type ContextMenuItem, listen } from 'ngx-context-menu-kit/front';
import { answerOf, Answers, isCondition, type ItemPath, mayRun, PENDING } from 'ngx-context-menu-kit/items';
import { Subscription } from 'rxjs';
import { itemForKeys, type Passed } from './find';

/** Milliseconds. */
const PATIENCE = 1000;

/** One press of a shortcut, from the search for its item until it has run or been dropped. */
export class KeyRun {
  readonly lifetime = new Subscription();
  /** The item whose answers are still to come. */
  pending?: ItemPath;
  readonly #answers = new Map<ContextMenuItem, Answers>();
  readonly #event: KeyboardEvent;
  readonly #waits: boolean;
  #isWaiting = false;

  constructor(event: KeyboardEvent, waits: boolean) {
    this.#event = event;
    this.#waits = waits;
  }

  /** Gives the item to run now, if there is one. `prepare` readies each that has the keys. */
  find(
    roots: () => readonly ItemPath[],
    passed: readonly Passed[],
    prepare: (path: ItemPath) => boolean,
  ): ItemPath | undefined {
    let found: ItemPath | undefined;
    this.pending = undefined;
    itemForKeys(roots, this.#event, passed, (plain, refused) => {
      if (!prepare(plain)) return !refused.add(plain.item);
      const path = this.#waits ? this.#follow(plain) : plain;
      const verdict = mayRun(path, refused);
      if (verdict === true) found = path;
      else if (verdict === PENDING && this.#waits) this.pending = path;
      else if (verdict === PENDING && (typeof ngDevMode === 'undefined' || ngDevMode))
        console.warn(
          `ngx-context-menu-kit: the key "${this.#event.key}" did nothing, as its item or a parent waits for a promise or an observable. Use a signal, or withShortcuts({ wait: true }).`,
        );
      return !!(found ?? this.pending);
    });
    return found;
  }

  /** Ends the run unless it is pending. If it is, the same key again or Escape ends it, and so does time. */
  settle(): void {
    const { lifetime } = this;
    const event = this.#event;
    const end = (): void => lifetime.unsubscribe();
    if (!this.pending) return end();
    if (this.#isWaiting) return;
    this.#isWaiting = true;
    const timer = setTimeout(end, PATIENCE);
    const onKey = (next: KeyboardEvent): unknown =>
      next !== event && !next.repeat && [event.key, 'Escape'].includes(next.key) && end();
    lifetime.add(() => clearTimeout(timer));
    lifetime.add(listen(event.view ?? window, 'keydown', onKey));
  }

  /** Calls `retry` if the answers have come, but never in the middle of whatever brought them. */
  check(retry: () => void): void {
    const { pending, lifetime } = this;
    if (!pending || lifetime.closed || mayRun(pending) === PENDING) return;
    this.pending = undefined;
    queueMicrotask(() => lifetime.closed || retry());
  }

  /** The same path, with the answers of its conditions followed. A row follows its own. */
  #follow(path: ItemPath): ItemPath {
    if (path.answer) return path;
    const { item } = path;
    const own: ItemPath = { ...path, parent: path.parent && this.#follow(path.parent) };
    const answers = this.#answers.get(item) ?? new Answers(own);
    this.#answers.set(item, answers);
    this.lifetime.add(() => answers.stop());
    return { ...own, answer: (field) => (isCondition(field) ? answers.read(field) : answerOf(own, field)) };
  }
}
