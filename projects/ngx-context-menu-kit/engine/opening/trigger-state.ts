import { setAttributes } from '../dom/element';

/** Marks a trigger as having its menu open, and gives the undo. Only a menu button takes the ARIA state. */
export function markOpen(
  trigger: Element | undefined,
  button: Element | undefined,
  menuId: string,
): () => void {
  const mark = (isOpen: boolean): void => {
    trigger?.classList.toggle('context-menu-open', isOpen);
    if (!button) return;
    button.classList.toggle('context-menu-open', isOpen);
    setAttributes(button, {
      'aria-haspopup': 'menu',
      'aria-expanded': isOpen,
      'aria-controls': isOpen ? menuId : null,
    });
  };
  mark(true);
  return () => mark(false);
}
