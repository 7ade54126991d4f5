import { ancestry } from 'ngx-context-menu-kit/private/front';
import type { MenuHandle } from '../menu-handle';

/** A virtual list takes a row out of the page without destroying it, and so does the removal of its iframe. */
export function watchRemoval(menu: MenuHandle, element: Element | undefined): void {
  const around = ancestry(element).slice(1);
  if (!around.includes(document)) return;
  const observer = new MutationObserver(() => {
    if (!ancestry(element).includes(document)) menu.close('destroyed');
  });
  for (const parent of around) observer.observe(parent, { childList: true });
  menu.lifetime.add(() => observer.disconnect());
}
