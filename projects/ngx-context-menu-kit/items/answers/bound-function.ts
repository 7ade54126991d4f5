/**
 * Chooses which function's answer to show, where a field is given another again and again. A binding such as
 * `ask.bind(this)` makes a new one at every check, and calling each would send a request at every check.
 */
export class BoundFunction {
  /** Whether the field has had more than one function. */
  wasReplaced = false;
  #shown: object;
  #latest: object;
  /** The look in which the latest function was first seen. */
  #latestLook = 0;
  readonly #earlier = new WeakSet<object>();

  constructor(given: object) {
    this.#shown = given;
    this.#latest = given;
  }

  /** A new function shows if it is the first to replace another, if it has been here before, or once it has stayed. */
  toShow(given: object, look: number): object {
    const isFirstReplacement = !this.wasReplaced;
    const hasStayed = given === this.#latest && look !== this.#latestLook;
    if (given !== this.#latest) this.#note(given, look);
    if (isFirstReplacement || hasStayed || this.#earlier.has(given)) this.#shown = given;
    return this.#shown;
  }

  /** What runs always goes by the newest. */
  toRun(given: object, look: number): object {
    if (given !== this.#latest) this.#note(given, look);
    this.#shown = given;
    return given;
  }

  /** A getter that gives another function at each read shows the answer of its first. */
  get shown(): object {
    return this.#shown;
  }

  #note(given: object, look: number): void {
    this.wasReplaced = true;
    this.#earlier.add(this.#latest);
    this.#latest = given;
    this.#latestLook = look;
  }
}
