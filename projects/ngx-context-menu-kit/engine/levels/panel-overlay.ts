import { createOverlayRef, type OverlayRef } from '@angular/cdk/overlay';
import { DomPortal } from '@angular/cdk/portal';
import { classes, create } from '../dom/element';
import { zoomOf } from '../dom/measure';
import type { MenuPanel } from '../panel/menu-panel';
import type { Stage } from './stage';

export const HOST_CLASS = 'ngx-contextmenu-host';
const BUILT_IN_ANIMATION = /^(fade|zoom|pop|flip|slide)$/;

/** The CDK overlay that holds one panel, and the classes and styles on it. */
export class PanelOverlay {
  readonly host: HTMLElement;
  readonly pane: HTMLElement;
  readonly arrow?: HTMLElement;
  readonly #ref: OverlayRef;
  #className?: string;
  readonly #stage: Stage;

  constructor(
    readonly panel: MenuPanel,
    stage: Stage,
    hasArrow: boolean,
  ) {
    this.#stage = stage;
    const { isRtl, styles, enclosure } = stage.surroundings;
    const { element } = panel;
    this.#ref = createOverlayRef(stage.injector, {
      usePopover: true,
      direction: isRtl ? 'rtl' : 'ltr',
      panelClass: 'ngx-contextmenu',
    });
    const host = this.#ref.hostElement;
    this.host = host;
    this.pane = this.#ref.overlayElement;
    host.classList.add(HOST_CLASS);
    for (const [name, value] of styles) if (value) host.style.setProperty(name, value);
    if (enclosure) this.#moveInto(enclosure);
    if (hasArrow) this.arrow = element.appendChild(create('span', 'arrow'));
    // A portal's element needs a parent to go back to.
    create('div').append(element);
    this.#ref.attach(new DomPortal(element));
    // The CDK passes over an overlay that nobody subscribes to, and tells those beneath of a press outside them.
    this.#ref.outsidePointerEvents().subscribe();
    // CDK 20 does not use the top layer.
    if (!host.popover && host.showPopover && host.isConnected) {
      host.popover = 'manual';
      host.showPopover();
    }
  }

  /** Makes the host's coordinates the viewport's under CSS zoom, while the panel keeps the page's scale. */
  undoZoom(): void {
    const { host, panel } = this;
    const zoom = zoomOf(host);
    if (zoom === 1) return;
    host.style.zoom = `${1 / zoom}`;
    panel.element.style.zoom = `${zoom}`;
  }

  /** Lets an overlay that is not in the top layer be drawn over this one. */
  leaveTopLayer(): void {
    this.host.removeAttribute('popover');
  }

  /** Keeps the keys that the menu lets pass from the overlays beneath it. */
  blockKeys(): void {
    this.#ref.keydownEvents().subscribe();
  }

  addBackdrop(className: string | true): HTMLElement {
    const backdrop = create('div', classes('backdrop', className !== true && className));
    this.host.prepend(backdrop);
    return backdrop;
  }

  /** Gives the panel the classes and the colour scheme that its settings and rows call for. */
  dress(): void {
    const { element, rowList } = this.panel;
    const { theme, animation, menuClass } = rowList.settings;
    const className = classes(
      'dropdown open show ngx-contextmenu ngx-contextmenu-panel',
      this.#lookClasses(),
      animationClasses(animation),
      menuClass,
    );
    if (className !== this.#className) element.className = className ?? '';
    this.#className = className;
    element.style.colorScheme = theme === 'light' || theme === 'dark' ? theme : '';
  }

  dispose(): void {
    this.panel.dispose();
    this.#ref.dispose();
  }

  #lookClasses(): string | undefined {
    const { rowList, outline, usesBootstrap } = this.panel;
    const isThemed = !usesBootstrap && rowList.settings.theme !== 'none';
    return classes(
      usesBootstrap && 'ngx-contextmenu-bootstrap',
      isThemed && 'ngx-contextmenu-themed',
      outline.hasIcons && 'ngx-contextmenu-icons',
      outline.hasChecks && 'ngx-contextmenu-checks',
      outline.hasSubmenus && 'ngx-contextmenu-submenus',
      this.#stage.isTouch && 'ngx-contextmenu-touch',
    );
  }

  #moveInto(container: Element): void {
    const { host } = this;
    container.append(host);
    // A component with no slot would not draw it.
    if (!host.assignedSlot) container.shadowRoot?.append(host);
    if (host.getRootNode() === host.ownerDocument) return;
    // The page's styles do not reach into a shadow root. A clone keeps the CSP nonce.
    for (const style of host.ownerDocument.head.querySelectorAll('style')) {
      if (style.textContent?.includes(`.${HOST_CLASS}`)) host.append(style.cloneNode(true));
    }
  }
}

/** An animation that is not built in is the name of the app's own class. */
function animationClasses(animation: string): string | undefined {
  if (BUILT_IN_ANIMATION.test(animation)) return `ngx-contextmenu-animated ngx-contextmenu-${animation}`;
  return animation === 'none' ? undefined : animation;
}
