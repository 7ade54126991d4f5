import type { PanelOverlay } from './panel-overlay';

/**
 * Milliseconds for which a menu closed by a key stays in the accessibility tree. If the item that had focus leaves it
 * as focus returns to the page, Orca says nothing of where focus has gone.
 */
const HANDOVER = 250;

/** Disposes of overlays, after their closing animation if asked. Gives a function that does so at once. */
export function removeOverlays(overlays: PanelOverlay[], animates: boolean): () => void {
  const dispose = (): void => overlays.splice(0).forEach((overlay) => overlay.dispose());
  const ends = animates ? overlays.flatMap(leave) : [];
  if (ends.length) Promise.allSettled(ends).then(dispose);
  else dispose();
  return dispose;
}

/** The animations of a level that will end. jsdom has none. */
export function animationsOf({ panel }: PanelOverlay): Animation[] {
  const all = panel.element.getAnimations?.() ?? [];
  return all.filter((animation) => animation.effect?.getComputedTiming().endTime !== Infinity);
}

/** Makes a level ignore input and plays its animation backwards. Gives what to wait for. */
function leave(overlay: PanelOverlay): Promise<unknown>[] {
  const { host, panel } = overlay;
  const { element } = panel;
  const { event } = window;
  const isByKey = event?.isTrusted && event.type === 'keydown';
  const shut = (): void => {
    host.inert = true;
    host.setAttribute('aria-hidden', 'true');
  };
  const hide = (): void => {
    host.style.opacity = '0';
    element.className = '';
  };

  host.classList.add('ngx-contextmenu-closed');
  panel.list.tabIndex = -1;
  if (!isByKey) shut();
  // An animation that has ended plays again only after a style pass without it.
  element.style.animationName = 'none';
  element.getAnimations?.();
  element.style.animationName = '';
  element.classList.add('ngx-contextmenu-leaving');
  const ends = animationsOf(overlay).map(({ finished }) => finished);
  if (!isByKey) return ends;
  if (!ends.length) hide();
  // An empty animation is a timer that neither zone.js nor a test's clock knows of.
  return [Promise.allSettled(ends).then(hide), host.animate(null, HANDOVER).finished.then(shut)];
}
