import type { Level, MenuHandle } from 'ngx-context-menu-kit/private/engine';

/** Puts a submenu in its parent's place. */
export function drillDown({ chain }: MenuHandle, level: Level, parent: Level): void {
  level.overlay.host.classList.add('ngx-contextmenu-drilled');

  const forward = chain.stage.surroundings.isRtl ? -1 : 1;
  slide(parent, level, forward);
  // Focus moves first, because hiding the parent would drop it.
  chain.highlight(level, undefined, undefined, false);
  parent.overlay.pane.style.visibility = 'hidden';
  level.lifetime.add(() => {
    if (!chain.levels.includes(parent)) return;
    parent.overlay.pane.style.visibility = '';
    if (chain.takesFocus) focusAgain(chain, parent);
    slide(level, parent, -forward);
  });
}

/** Orca can miss focus on an item that has only just come back into view, so the list holds it for a frame. */
function focusAgain(chain: MenuHandle['chain'], level: Level): void {
  chain.stage.focus.enter(level.panel.focusTarget(level.panel.list));
  const toItem = (): void => {
    if (chain.current === level && chain.hasFocus) level.cursor.focus();
  };
  chain.stage.changes.outside(() => requestAnimationFrame(() => requestAnimationFrame(toItem)));
}

/** The sheet grows or shrinks from one level's height to the other's, while the new rows come in from the side. */
function slide(from: Level, { panel, overlay, settings }: Level, direction: number): void {
  const { element } = panel;
  if (!element.animate || settings.animation === 'none' || matchMedia('(prefers-reduced-motion)').matches)
    return;
  const timing = { duration: 260, easing: 'cubic-bezier(.2,.8,.2,1)' };
  const rise = element.offsetHeight - from.panel.element.offsetHeight;
  overlay.pane.animate({ translate: [`0 ${rise}px`, '0 0'] }, timing);
  for (const part of [...element.children].slice(1))
    part.animate({ translate: [`${direction * 40}%`, '0'], opacity: [0, 1] }, timing);
}
