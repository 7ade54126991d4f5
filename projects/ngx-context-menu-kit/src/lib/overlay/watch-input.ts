import type { Subscription } from 'rxjs';
import { listen } from '../dom/listen';
import { boxOf } from './anchor';
import { Dismissal } from './dismissal';
import { MenuKeyboard } from './keyboard';
import type { MenuHandle } from './menu-handle';
import type { OpenLevel } from './open-level';
import { OpeningGesture } from './opening-gesture';
import { MenuPointer } from './pointer';

/** Starts listening to the page for a menu that has just been shown. Gives the function that does so for a level. */
export function watchInput(menu: MenuHandle, lifetime: Subscription): (level: OpenLevel) => void {
  const gesture = new OpeningGesture(menu);
  const pointer = new MenuPointer(menu, gesture);
  const keyboard = new MenuKeyboard(menu);

  // First, so that dismissal never sees what is left of the opening gesture.
  gesture.watch(lifetime);
  lifetime.add(listen(menu.document.defaultView, 'keydown', () => pointer.cancel()));
  lifetime.add(() => pointer.cancel());
  lifetime.add(keyboard.watchPage());
  new Dismissal(menu, lifetime).watch();

  return (level) => {
    pointer.watchLevel(level);
    level.lifetime.add(keyboard.watchLevel(level));
    level.lifetime.add(listen(level.panel.list, 'scroll', (event) => onScroll(menu, level, event), false));
    watchSize(menu, level);
  };
}

/** A submenu moves with its row, and closes when that row has scrolled out of view. */
function onScroll({ chain }: MenuHandle, level: OpenLevel, event: Event): void {
  const { panel, view } = level;
  view.followScroll();
  const slot = panel.slotOf(panel.expanded?.row);
  if (!slot) return;
  const [row, list] = [boxOf(slot.element), boxOf(panel.list)];
  if (row.y + row.height < list.y || row.y > list.y + list.height) chain.closeBelow(level, event);
  else chain.place(true);
}

/** An image or the app's own content can change a level's size without any change detection. */
function watchSize({ chain }: MenuHandle, level: OpenLevel): void {
  if (typeof ResizeObserver === 'undefined') return;
  const observer = new ResizeObserver(() => level.position.hasResized() && chain.place());
  observer.observe(level.panel.element);
  level.lifetime.add(() => observer.disconnect());
}
