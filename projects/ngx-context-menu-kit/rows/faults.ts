import type { ItemContext } from 'ngx-context-menu-kit/private/front';
import { FAILED } from 'ngx-context-menu-kit/private/items';

/** Reports each failure of a row once, however often the row is read. */
export class Faults {
  #failing?: Set<string>;
  readonly #context: ItemContext;

  constructor(context: ItemContext) {
    this.#context = context;
  }

  /** Runs a part of the reading that `name` stands for. It is tried at every read, so that it can recover. */
  guard<T>(name: string, run: () => T): T | typeof FAILED {
    try {
      const result = run();
      this.#failing?.delete(name);
      return result;
    } catch (error) {
      this.#failing ??= new Set();
      if (!this.#failing.has(name)) this.#context.report?.(error);
      this.#failing.add(name);
      return FAILED;
    }
  }

  clear(): void {
    this.#failing = undefined;
  }
}
