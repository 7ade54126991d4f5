import { setAttributes } from '../dom/element';

/** Marks a trigger as having its menu open, and gives the undo. Only a menu button takes the ARIA state. */
export function markOpen(trigger: Element | undefined, menuButtonOf: string | undefined): () => void {
  const mark = (isOpen: boolean): void => {
    trigger?.classList.toggle('context-menu-open', isOpen);
    if (!trigger || !menuButtonOf) return;
    setAttributes(trigger, {
      'aria-haspopup': 'menu',
      'aria-expanded': isOpen,
      'aria-controls': isOpen ? menuButtonOf : null,
    });
  };
  mark(true);
  return () => mark(false);
}
