/** Milliseconds of silence after which typing starts a new search. */
const PAUSE = 700;

/** What may come before the first word: emoji, arrows, quotes. Unicode counts the emoji ℹ as a letter. */
const ORNAMENT = /^([^\p{L}\p{N}]|\p{ExtPict})+/u;

const ASCII_CHARACTER = /^\p{ASCII}$/u;

/** Finds an item by the start of its text, whatever the case or accents. One with the typed accents comes first. */
export class Typeahead {
  #typed = '';
  #typedAt = 0;
  readonly #collators: { base?: Intl.Collator; accent?: Intl.Collator } = {};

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
    const continues = this.isTyping(now);
    this.#typed = continues ? this.#typed + key : key;
    this.#typedAt = now;

    const search = (prefix: string, from: number): T | undefined =>
      this.#bestMatch(prefix, [...items.slice(from), ...items.slice(0, from)], textOf);
    const match = continues ? search(this.#typed, Math.max(active, 0)) : undefined;
    const repeatsOneLetter = [...this.#typed].every((letter) => this.same(letter, key));
    return match ?? (repeatsOneLetter ? search(key, active + 1) : undefined);
  }

  same(first: string, second: string, sensitivity: 'base' | 'accent' = 'base'): boolean {
    // English rules, because those of some languages tell o from ö.
    this.#collators[sensitivity] ??= new Intl.Collator('en', { sensitivity });
    return this.#collators[sensitivity].compare(first, second) === 0;
  }

  #bestMatch<T>(prefix: string, items: T[], textOf: (item: T) => string): T | undefined {
    const firstBy = (sensitivity: 'base' | 'accent'): T | undefined =>
      items.find((item) => {
        const text = textOf(item).normalize();
        const starts = [text, text.replace(ORNAMENT, '')];
        return starts.some((start) => this.same(start.slice(0, prefix.length), prefix, sensitivity));
      });
    // A plain letter goes through all of its forms, since a keyboard may lack the others.
    if (ASCII_CHARACTER.test(prefix)) return firstBy('base');
    return firstBy('accent') ?? firstBy('base');
  }
}
