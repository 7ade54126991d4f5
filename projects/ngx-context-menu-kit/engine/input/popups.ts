import { OverlayContainer } from '@angular/cdk/overlay';
import { isElement, targetOf } from 'ngx-context-menu-kit/front';
import { HOST_CLASS } from '../levels/panel-overlay';
import type { MenuHandle } from './menu-handle';

/** How a control says that its popup is open, also one that it draws in place. */
const EXPANDED = '.passive [aria-expanded=true]:is([aria-haspopup], [role=combobox])';

/** Tooltips, toasts and overlays on their way out, which nobody has to dismiss. */
const INCIDENTAL =
  '[role=tooltip], [aria-live], .cdk-overlay-pane:empty, .cdk-overlay-pane > [aria-hidden=true]';

/** What opens over the menu: a select's options, a calendar, a dialog. It counts as inside, and is dismissed first. */
export class Popups {
  readonly #layers = new Set<Element>();
  /** Whether an Escape or a press has been left to the popups. The next is the menu's, in case they ignore it. */
  #hasYielded = false;
  readonly #menu: MenuHandle;

  constructor(menu: MenuHandle) {
    this.#menu = menu;
    const { chain } = menu;
    menu.on<ToggleEvent>('beforetoggle', (event) =>
      event.newState === 'open' ? this.#add(targetOf(event)) : this.#layers.delete(targetOf(event)),
    );
    menu.on<KeyboardEvent>('pointerdown keydown', (event) => {
      if (event.key !== 'Escape' && this.isInside(event)) this.#hasYielded = false;
    });

    // CDK overlays that are not popovers.
    const observer = new MutationObserver((records) => {
      for (const node of records.flatMap(({ addedNodes }) => [...addedNodes])) {
        if (!isElement(node) || node.hasAttribute('popover') || !this.#add(node)) continue;
        for (const { overlay } of chain.levels) overlay.leaveTopLayer();
        menu.reposition();
      }
    });
    observer.observe(chain.stage.injector.get(OverlayContainer).getContainerElement(), { childList: true });
    menu.lifetime.add(() => observer.disconnect());
  }

  /** Whether an event is in the menu or in what has opened over it. */
  isInside(event: Event): boolean {
    return !!this.#menu.chain.levelAt(event) || this.isOver(event);
  }

  isOver(event: Event): boolean {
    return event.composedPath().some((node) => this.#layers.has(node as Element));
  }

  /** Whether an Escape or an outside press is for a popup, and not yet for the menu. */
  yields(): boolean {
    const isOpen = (layer: Element): boolean =>
      layer.isConnected &&
      !layer.matches(`${INCIDENTAL}, .cdk-overlay-backdrop`) &&
      !layer.querySelector(INCIDENTAL);
    const hasPopup =
      [...this.#layers].some(isOpen) ||
      this.#menu.chain.levels.some(({ panel }) => panel.element.querySelector(EXPANDED));
    return (this.#hasYielded = hasPopup && !this.#hasYielded);
  }

  #add(layer: Element): boolean {
    if (layer.matches(`.${HOST_CLASS}`) || layer.contains(this.#menu.trigger ?? null)) return false;
    this.#layers.add(layer);
    this.#hasYielded = false;
    return true;
  }
}
