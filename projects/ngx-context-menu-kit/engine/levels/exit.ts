import type { PanelOverlay } from './panel-overlay';

/** Disposes of overlays, after their closing animation if asked. What it gives does so at once, and then holds nothing. */
export function removeOverlays(overlays: PanelOverlay[], animates: boolean): () => void {
  const dispose = (): void => overlays.splice(0).forEach((overlay) => overlay.dispose());
  const ends = animates ? overlays.flatMap(leave).map(({ finished }) => finished) : [];
  if (ends.length) Promise.allSettled(ends).then(dispose);
  else dispose();
  return dispose;
}

/** The animations of a level that will end. jsdom has none. */
export function animationsOf({ panel }: PanelOverlay): Animation[] {
  const all = panel.element.getAnimations?.() ?? [];
  return all.filter((animation) => animation.effect?.getComputedTiming().endTime !== Infinity);
}

/** Makes a level deaf to input and plays its animation backwards. Gives the animations to wait for. */
function leave(overlay: PanelOverlay): Animation[] {
  const { host, panel } = overlay;
  const { element } = panel;
  host.inert = true;
  host.setAttribute('aria-hidden', 'true');
  // An animation that has ended plays again only after a style pass without it.
  element.style.animationName = 'none';
  element.getAnimations?.();
  element.style.animationName = '';
  element.classList.add('ngx-contextmenu-leaving');
  return animationsOf(overlay);
}
