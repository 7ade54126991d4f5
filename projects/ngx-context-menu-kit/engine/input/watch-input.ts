import { listen } from 'ngx-context-menu-kit/private/front';
import { boxOf } from '../dom/measure';
import type { Level } from '../levels/level';
import { markCutEdges } from '../panel/cut-edges';
import { watchDismissal } from './dismissal/watch-dismissal';
import { scrollAtEdges } from './edge-scroll';
import { watchKeyboard } from './keyboard';
import type { MenuHandle } from './menu-handle';
import { OpeningGesture } from './opening-gesture';
import { watchPointer } from './pointer';
import { type Popups, watchPopups } from './popups';
import { keepWheel } from './wheel';

/** Starts listening to the page for a menu that has just been shown. Gives the function that does so for a level. */
export function watchInput(menu: MenuHandle): (level: Level) => void {
  // This listens first, so that nothing else sees what is left of the opening gesture.
  const opening = new OpeningGesture(menu);
  const popups = watchPopups(menu);
  watchFocusInPage(menu, popups);
  const watchPointerOn = watchPointer(menu, opening);
  const watchKeysOn = watchKeyboard(menu, popups);
  watchDismissal(menu, popups);

  return (level) => {
    watchPointerOn(level);
    watchKeysOn(level);
    level.lifetime.add(listen(level.panel.list, 'scroll', (event) => onScroll(menu, level, event), false));
    keepWheel(level);
    scrollAtEdges(level);
    watchSize(menu, level);
  };
}

/** Under a menu that hovering has opened, focus may move about the page until a key or a press brings it in. */
function watchFocusInPage(menu: MenuHandle, popups: Popups): void {
  const { chain } = menu;
  menu.on('keydown pointerdown', (event) => {
    if (!chain.takesFocus && !chain.hasFocus && !popups.isOver(event)) chain.stage.focus.notePrevious();
  });
}

/** A submenu moves with its row, and closes when that row has scrolled out of view. */
function onScroll({ chain }: MenuHandle, level: Level, event: Event): void {
  const { panel, cursor } = level;
  cursor.followScroll();
  markCutEdges(panel.list);
  const slot = panel.slotOf(panel.expanded?.row);
  if (!slot) return;
  const row = boxOf(slot.element);
  const list = boxOf(panel.list);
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
