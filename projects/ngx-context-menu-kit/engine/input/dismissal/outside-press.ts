import { passesThrough, targetOf } from 'ngx-context-menu-kit/private/front';
import { boxOf } from '../../dom/measure';
import type { MenuHandle } from '../menu-handle';
import type { Popups } from '../popups';
import { swallow, swallowRestOfPress } from '../rest-of-press';
import { isPicker } from './blur';
import { closesOn } from './closes-on';

/** The layers that the browser itself closes at a press outside them. */
const LIGHT_DISMISS = '[popover]:not([popover=manual]), [closedby=any]';

/** The backdrops of the CDK, Material and Bootstrap, whose drawers have no role that would tell of a layer. */
const BACKDROPS = '.cdk-overlay-backdrop, .mat-drawer-backdrop, .modal-backdrop, .offcanvas-backdrop';

/** A press outside closes the top layer only: a popup over the menu, else the menu, and never a dialog beneath too. */
export function watchOutsidePress(menu: MenuHandle, popups: Popups): void {
  const { chain, settings } = menu;
  const { layer } = chain.stage.surroundings;
  const [{ overlay }] = chain.levels;
  if (settings.backdrop) return watchBackdrop(menu, popups, overlay.addBackdrop(settings.backdrop));
  if (layer?.matches(LIGHT_DISMISS)) shield(layer, overlay.addBackdrop(true));

  let hasPointerEvents = false;
  menu.on<MouseEvent>('pointerdown', (event) => {
    hasPointerEvents = true;
    onPress(menu, popups, event);
  });
  // Screen readers and test tools send these two with no pointer event before them.
  menu.on<MouseEvent>('mousedown', (event) => {
    if (!hasPointerEvents) onPress(menu, popups, event);
  });
  menu.on<MouseEvent>('click', (event) => {
    if (!event.detail && !isPicker(targetOf(event))) onPress(menu, popups, event);
  });
}

function onPress(menu: MenuHandle, popups: Popups, event: MouseEvent): void {
  if (!isOutside(menu, popups, event) || menu.isRunning || !closesOn(menu, 'outside')) return;
  const isMainButton = !event.button;
  if (isMainButton && popups.takeDismissal()) return;

  const { layer } = menu.chain.stage.surroundings;
  const isKeptFromPage = isMainButton && event.isTrusted && wouldDismiss(layer, event);
  menu.close('outside', event);
  if (!isKeptFromPage) return;
  swallow(event);
  if (event.type === 'pointerdown') swallowRestOfPress(event);
}

function isOutside({ request, trigger }: MenuHandle, popups: Popups, event: Event): boolean {
  const isForGesture = request.gesture?.ownsPress && passesThrough(event, request.button ?? trigger);
  return !isForGesture && !popups.isInside(event);
}

/** Whether a press would also close the layer that the menu is over. A dialog is the target of its own backdrop. */
function wouldDismiss(layer: Element | undefined, press: Event): boolean {
  const target = targetOf(press);
  if (target.matches?.(BACKDROPS)) return true;
  return !!layer && (target === layer || !passesThrough(press, layer));
}

/** The backdrop stays until the click: were it gone at the press, a tap would land on the page. */
function watchBackdrop(menu: MenuHandle, popups: Popups, backdrop: Element): void {
  let isForPopup = false;
  menu.on('pointerdown', (event) => {
    if (passesThrough(event, backdrop)) isForPopup = popups.takeDismissal();
  });
  menu.on('mousedown click auxclick contextmenu', (event) => {
    if (isForPopup || !passesThrough(event, backdrop)) return;
    swallow(event);
    const endsPress = event.type === 'click' || event.type === 'contextmenu';
    if (endsPress && closesOn(menu, 'outside')) menu.close('outside', event);
  });
}

/** No event stops the browser's light dismiss. But it spares a popover for a press on its child, which this makes of all around it. */
function shield(layer: Element, { style }: HTMLElement): void {
  const { x, y, width, height } = boxOf(layer);
  style.background = 'none';
  style.clipPath = `path(evenodd, "M0 0H1e5V1e5H0Z M${x} ${y}h${width}v${height}h${-width}Z")`;
}
