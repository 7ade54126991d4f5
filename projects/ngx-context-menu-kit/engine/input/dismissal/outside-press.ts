import { passesThrough, targetOf } from 'ngx-context-menu-kit/front';
import { boxOf } from '../../dom/measure';
import type { MenuHandle } from '../menu-handle';
import type { Popups } from '../popups';
import { swallow, swallowRestOfPress } from '../rest-of-press';
import { isPicker } from './blur';
import { closesOn } from './closes-on';

/** A press outside closes the top layer only: a popup over the menu, else the menu, and never a dialog beneath too. */
export function watchOutsidePress(menu: MenuHandle, popups: Popups): void {
  const { chain, settings, request } = menu;
  const { layer } = chain.stage.surroundings;
  const [{ overlay }] = chain.levels;
  if (settings.backdrop) return watchBackdrop(menu, popups, overlay.addBackdrop(settings.backdrop));
  if (layer?.matches('[popover]:not([popover=manual]), [closedby=any]'))
    shield(layer, overlay.addBackdrop(true));

  const wouldDismissLayer = (event: Event): boolean =>
    !!layer && (targetOf(event) === layer || !passesThrough(event, layer));
  const onPress = (event: MouseEvent): void => {
    const isOwn =
      popups.isInside(event) ||
      (request.gesture?.ownsPress && passesThrough(event, request.button ?? menu.trigger));
    if (isOwn || menu.isRunning || !closesOn(menu, 'outside') || (!event.button && popups.yields())) return;
    const isSpent =
      !event.button &&
      event.isTrusted &&
      (wouldDismissLayer(event) || targetOf(event).matches?.('[class*=-backdrop]'));
    menu.close('outside', event);
    if (!isSpent) return;
    swallow(event);
    if (event.type === 'pointerdown') swallowRestOfPress(event);
  };

  let hasPointerEvents = false;
  menu.on<MouseEvent>('pointerdown', (event) => {
    hasPointerEvents = true;
    onPress(event);
  });
  // Screen readers and test tools send these with no pointer event before them.
  menu.on<MouseEvent>('mousedown', (event) => hasPointerEvents || onPress(event));
  menu.on<MouseEvent>('click', (event) => event.detail || isPicker(targetOf(event)) || onPress(event));
}

/** The backdrop stays until the click: were it gone at the press, a tap would land on the page. */
function watchBackdrop(menu: MenuHandle, popups: Popups, backdrop: Element): void {
  let isForPopup = false;
  menu.on('pointerdown mousedown click auxclick contextmenu', (event) => {
    if (!passesThrough(event, backdrop)) return;
    if (event.type === 'pointerdown') return void (isForPopup = popups.yields());
    if (isForPopup) return;
    swallow(event);
    if (['click', 'contextmenu'].includes(event.type) && closesOn(menu, 'outside'))
      menu.close('outside', event);
  });
}

/** No event stops the browser's light dismiss. But it spares a popover for a press on its child, which this makes of all around it. */
function shield(layer: Element, { style }: HTMLElement): void {
  const { x, y, width, height } = boxOf(layer);
  style.background = 'none';
  style.clipPath = `path(evenodd, "M0 0H1e5V1e5H0Z M${x} ${y}h${width}v${height}h${-width}Z")`;
}
