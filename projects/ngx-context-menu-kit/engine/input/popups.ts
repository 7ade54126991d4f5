import { OverlayContainer } from '@angular/cdk/overlay';
import { isElement, targetOf } from 'ngx-context-menu-kit/private/front';
import { HOST_CLASS } from '../levels/panel-overlay';
import type { MenuHandle } from './menu-handle';

/** How a control says that its popup is open, also one that it draws in place. */
const EXPANDED = '.passive [aria-expanded=true]:is([aria-haspopup], [role=combobox])';

/** Tooltips, toasts and overlays on their way out, which nobody has to dismiss. */
const INCIDENTAL =
  '[role=tooltip], [aria-live], .cdk-overlay-pane:empty, .cdk-overlay-pane > [aria-hidden=true]';

/** What opens over the menu: a select's options, a calendar, a dialog. It counts as inside, and is dismissed first. */
export interface Popups {
  isOver(event: Event): boolean;
  /** Whether an event is in the menu or in what has opened over it. */
  isInside(event: Event): boolean;
  hasOpen(): boolean;
  /** Leaves an Escape or an outside press to a popup, if it is not yet for the menu. Tells whether it did. */
  takeDismissal(): boolean;
}

export function watchPopups(menu: MenuHandle): Popups {
  const { chain } = menu;
  const layers = new Set<Element>();
  /** Whether an Escape or a press has been left to the popups. The next is the menu's, in case they ignore it. */
  let hasYielded = false;

  const isOver = (event: Event): boolean => event.composedPath().some((node) => layers.has(node as Element));
  const isInside = (event: Event): boolean => !!chain.levelAt(event) || isOver(event);
  const hasOpen = (): boolean =>
    [...layers].some(isOpen) || chain.levels.some(({ panel }) => panel.element.querySelector(EXPANDED));
  const takeDismissal = (): boolean => {
    hasYielded = hasOpen() && !hasYielded;
    return hasYielded;
  };
  const isPopup = (layer: Element): boolean =>
    !layer.matches(`.${HOST_CLASS}`) && !layer.contains(menu.trigger ?? null);
  const add = (layer: Element): void => {
    layers.add(layer);
    hasYielded = false;
  };

  menu.on<ToggleEvent>('beforetoggle', (event) => {
    const layer = targetOf(event);
    if (event.newState !== 'open') layers.delete(layer);
    else if (isPopup(layer)) add(layer);
  });
  menu.on<KeyboardEvent>('pointerdown keydown', (event) => {
    if (event.key !== 'Escape' && isInside(event)) hasYielded = false;
  });

  // A CDK overlay that is not a popover sends no event when it opens.
  const observer = new MutationObserver((records) => {
    for (const node of records.flatMap(({ addedNodes }) => [...addedNodes])) {
      if (!isElement(node) || node.hasAttribute('popover') || !isPopup(node)) continue;
      add(node);
      for (const { overlay } of chain.levels) overlay.leaveTopLayer();
      menu.reposition();
    }
  });
  observer.observe(chain.stage.injector.get(OverlayContainer).getContainerElement(), { childList: true });
  menu.lifetime.add(() => observer.disconnect());
  return { isOver, isInside, hasOpen, takeDismissal };
}

function isOpen(layer: Element): boolean {
  return (
    layer.isConnected &&
    !layer.matches(`${INCIDENTAL}, .cdk-overlay-backdrop`) &&
    !layer.querySelector(INCIDENTAL)
  );
}
