/** Milliseconds of silence after which typing starts a new search. */
const PAUSE = 700;

/** What may come before the first word: emoji, arrows, quotes. Unicode counts the emoji ℹ as a letter. */
const ORNAMENT = /^([^\p{L}\p{N}]|\p{ExtPict})+/u;

/** Finds an item by the start of its text, whatever the case or accents. */
export class Typeahead {
  #typed = '';
  #typedAt = 0;
  #collator?: Intl.Collator;

  isTyping(now: number): boolean {
    return !!this.#typed && now - this.#typedAt < PAUSE;
  }

  reset(): void {
    this.#typed = '';
  }

  /** Gives the next match from `active` on, wrapping. `active` is -1 when nothing is highlighted. */
  find<T>(
    key: string,
    now: number,
    items: readonly T[],
    active: number,
    textOf: (item: T) => string,
  ): T | undefined {
    const typed = (this.#typed = this.isTyping(now) ? this.#typed + key : key);
    this.#typedAt = now;
    const search = (prefix: string, from: number): T | undefined =>
      [...items.slice(from), ...items.slice(0, from)].find((item) => {
        const text = textOf(item).normalize();
        return [text, text.replace(ORNAMENT, '')].some((start) =>
          this.same(start.slice(0, prefix.length), prefix),
        );
      });
    const cycles = [...typed].every((letter) => this.same(letter, key));
    const whole = typed === key ? undefined : search(typed, Math.max(active, 0));
    return whole ?? (cycles ? search(key, active + 1) : undefined);
  }

  same(first: string, second: string): boolean {
    // English rules, because those of some languages tell o from ö.
    return !(this.#collator ??= new Intl.Collator('en', { sensitivity: 'base' })).compare(first, second);
  }
}
