import type { Slot } from './slot';

/** What a browser's translator has made of the texts of a level. It rewrites the page, and tells nobody. */
export class Translations {
  readonly #shown = new Map<string, string>();

  /** Reads the rows that are drawn now. */
  note(slots: readonly Slot[]): void {
    for (const { row, body } of slots) {
      const shown = body?.querySelector('.ngx-contextmenu-label')?.textContent;
      if (shown) this.#shown.set(row.state.text.trim(), shown.trim());
    }
  }

  of(text: string): string {
    return this.#shown.get(text) ?? text;
  }
}
