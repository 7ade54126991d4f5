import { listen } from 'ngx-context-menu-kit/front';
import { boxOf } from '../dom/measure';
import type { Level } from '../levels/level';
import { markCutEdges } from '../panel/cut-edges';
import { watchDismissal } from './dismissal/watch-dismissal';
import { scrollAtEdges } from './edge-scroll';
import { MenuKeyboard } from './keyboard';
import type { MenuHandle } from './menu-handle';
import { OpeningGesture } from './opening-gesture';
import { MenuPointer } from './pointer';
import { Popups } from './popups';

/** Starts listening to the page for a menu that has just been shown. Gives the function that does so for a level. */
export function watchInput(menu: MenuHandle): (level: Level) => void {
  const gesture = new OpeningGesture(menu);
  // First, so that nothing else sees what is left of the opening gesture.
  gesture.watch();
  const popups = new Popups(menu);
  const pointer = new MenuPointer(menu, gesture);
  const keyboard = new MenuKeyboard(menu, popups);

  menu.on('keydown', () => pointer.cancel());
  menu.lifetime.add(() => pointer.cancel());
  keyboard.watchPage();
  watchDismissal(menu, popups);

  return (level) => {
    pointer.watchLevel(level);
    level.lifetime.add(keyboard.watchLevel(level));
    level.lifetime.add(listen(level.panel.list, 'scroll', (event) => onScroll(menu, level, event), false));
    scrollAtEdges(level);
    watchSize(menu, level);
  };
}

/** A submenu moves with its row, and closes when that row has scrolled out of view. */
function onScroll({ chain }: MenuHandle, level: Level, event: Event): void {
  const { panel, cursor } = level;
  cursor.followScroll();
  markCutEdges(panel.list);
  const slot = panel.slotOf(panel.expanded?.row);
  if (!slot) return;
  const [row, list] = [boxOf(slot.element), boxOf(panel.list)];
  if (row.y + row.height < list.y || row.y > list.y + list.height) chain.closeBelow(level, event);
  else chain.place(true);
}

/** The app's content can change a level's size without any change detection, and a dialog that closes hides it. */
function watchSize(menu: MenuHandle, { panel, overlay, positioner, lifetime }: Level): void {
  if (typeof ResizeObserver === 'undefined') return;
  const observer = new ResizeObserver(() => {
    if (overlay.host.checkVisibility?.() === false) menu.close('destroyed');
    else if (positioner.hasResized()) menu.chain.place();
  });
  observer.observe(panel.element);
  lifetime.add(() => observer.disconnect());
}
