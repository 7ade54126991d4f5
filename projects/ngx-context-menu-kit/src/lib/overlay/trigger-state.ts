import { setAttribute } from '../dom/tree';

/** Marks a trigger as having its menu open, and gives the undo. Only a menu button takes the ARIA state. */
export function markOpen(trigger: Element | undefined, menuButtonOf: string | undefined): () => void {
  const mark = (isOpen: boolean): void => {
    trigger?.classList.toggle('context-menu-open', isOpen);
    if (!trigger || !menuButtonOf) return;
    setAttribute(trigger, 'aria-haspopup', 'menu');
    setAttribute(trigger, 'aria-expanded', isOpen);
    setAttribute(trigger, 'aria-controls', isOpen ? menuButtonOf : null);
  };
  mark(true);
  return () => mark(false);
}
