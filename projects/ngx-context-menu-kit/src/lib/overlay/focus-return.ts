import { focusedElement } from '../dom/tree';
import type { LevelChain } from './level-chain';

/** Gives focus back to where it was when the menu opened, unless something else has taken it since. */
export class FocusReturn {
  private previous: HTMLElement | null = null;

  constructor(private readonly document: Document) {}

  remember(): void {
    this.previous = focusedElement(this.document);
  }

  giveBack(chain: LevelChain): void {
    if (!chain.hasFocus) return;
    this.previous?.focus({ preventScroll: true });
    // The body cannot be focused, nor can an element that is gone.
    if (chain.hasFocus) focusedElement(this.document)?.blur();
  }

  /** For a menu that stays open after an action, unless that action moved focus. */
  takeAgain(chain: LevelChain): void {
    const focused = focusedElement(this.document);
    if (chain.takesFocus && (focused === this.previous || focused === this.document.body))
      chain.current.view.focus();
  }
}
