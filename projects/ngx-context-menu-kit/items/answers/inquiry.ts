import { Subscription } from 'rxjs';

/** One attempt to run an item, from the pick until it has run or been dropped. */
export class Inquiry {
  readonly lifetime = new Subscription();

  constructor(
    /** The context's `look` when it began. */
    readonly look = 0,
    /** With no opening to bound an answer's age, only one that keeps itself current is believed. */
    readonly asksAfresh = false,
  ) {}

  get isOver(): boolean {
    return this.lifetime.closed;
  }

  end(): void {
    this.lifetime.unsubscribe();
  }
}
