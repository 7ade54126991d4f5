import { ancestry } from '../dom/tree';
import { menuError } from '../model/errors';

/** Throws for a node of a pop-out window, where the app's overlay cannot be seen. */
export function validateWindow(who: string, node: unknown): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    const owner = (node as Node | undefined)?.ownerDocument ?? (node as Document | undefined);
    if (!globalThis.document || !owner?.defaultView || ancestry(owner).includes(document)) return;
    throw menuError(
      `${who} got an element of another window. A menu can open only in the app's own window and its same-origin iframes.`,
    );
  }
}
