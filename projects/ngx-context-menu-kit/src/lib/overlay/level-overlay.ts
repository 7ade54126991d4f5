import { createOverlayRef, type OverlayRef } from '@angular/cdk/overlay';
import { DomPortal } from '@angular/cdk/portal';
import { classes, create } from '../dom/element';
import { zoomOf } from '../dom/measure';
import type { MenuPanel } from '../panel/menu-panel';
import type { Stage } from './stage';

const HOST_CLASS = 'ngx-contextmenu-host';
const BUILT_IN_ANIMATION = /^(fade|zoom|pop|flip|slide)$/;

/** The CDK overlay that holds one panel, and the classes and styles on it. */
export class LevelOverlay {
  readonly host: HTMLElement;
  readonly pane: HTMLElement;
  readonly arrow?: HTMLElement;
  private readonly ref: OverlayRef;
  private className?: string;

  constructor(
    private readonly panel: MenuPanel,
    private readonly stage: Stage,
    hasArrow: boolean,
  ) {
    const { isRtl, styles, enclosure } = stage.surroundings;
    const { element } = panel;
    this.ref = createOverlayRef(stage.injector, {
      usePopover: true,
      direction: isRtl ? 'rtl' : 'ltr',
      panelClass: 'ngx-contextmenu',
    });
    const host = (this.host = this.ref.hostElement);
    this.pane = this.ref.overlayElement;
    host.classList.add(HOST_CLASS);
    for (const [name, value] of styles) if (value) host.style.setProperty(name, value);
    if (enclosure) this.moveInto(enclosure);
    if (hasArrow) this.arrow = element.appendChild(create('span', 'arrow'));
    // A portal's element needs a parent to go back to.
    create('div').append(element);
    this.ref.attach(new DomPortal(element));
  }

  /** Makes the host's coordinates the viewport's under CSS zoom, while the panel keeps the page's scale. */
  undoZoom(): void {
    const { host, panel } = this;
    const zoom = zoomOf(host);
    if (zoom !== 1) [host.style.zoom, panel.element.style.zoom] = [`${1 / zoom}`, `${zoom}`];
  }

  addBackdrop(className: string | true): HTMLElement {
    const backdrop = create('div', classes('backdrop', className !== true && className));
    this.host.prepend(backdrop);
    return backdrop;
  }

  dress(): void {
    const { element, level, outline, usesBootstrap } = this.panel;
    const { theme, animation, menuClass } = level.settings;
    const own = classes(
      'panel',
      usesBootstrap ? 'bootstrap' : theme !== 'none' && 'themed',
      outline.hasChecks && 'checks',
      outline.hasSubmenus && 'submenus',
      this.stage.isTouch && 'touch',
      BUILT_IN_ANIMATION.test(animation) && `animated ${animation}`,
    );
    const className = classes(
      'dropdown open show ngx-contextmenu',
      own?.replace(/\S+/g, 'ngx-contextmenu-$&'),
      animation !== 'none' && !BUILT_IN_ANIMATION.test(animation) && animation,
      menuClass,
    );
    if (className !== this.className) element.className = (this.className = className) ?? '';
    element.style.colorScheme = theme === 'light' || theme === 'dark' ? theme : '';
  }

  /** Makes the level deaf to input and plays its animation backwards. Gives the animations to wait for. */
  leave(): Animation[] {
    const { host, panel } = this;
    const { element } = panel;
    host.inert = true;
    host.setAttribute('aria-hidden', 'true');
    // An animation that has ended plays again only after a style pass without it.
    element.style.animationName = 'none';
    element.getAnimations?.();
    element.style.animationName = '';
    element.classList.add('ngx-contextmenu-leaving');
    return this.animations();
  }

  /** Those that will end. jsdom has none. */
  animations(): Animation[] {
    const all = this.panel.element.getAnimations?.() ?? [];
    return all.filter((animation) => animation.effect?.getComputedTiming().endTime !== Infinity);
  }

  dispose(): void {
    this.panel.dispose();
    this.ref.dispose();
  }

  private moveInto(container: Element): void {
    const { host } = this;
    container.append(host);
    if (container.getRootNode() === host.ownerDocument) return;
    // The page's styles do not reach into a shadow root. A clone keeps the CSP nonce.
    for (const style of host.ownerDocument.head.querySelectorAll('style')) {
      if (style.textContent?.includes(`.${HOST_CLASS}`)) host.append(style.cloneNode(true));
    }
  }
}

/** Disposes of overlays, after their closing animation if asked. What it gives does so at once, and then holds nothing. */
export function removeOverlays(overlays: LevelOverlay[], animates: boolean): () => void {
  const dispose = (): void => overlays.splice(0).forEach((overlay) => overlay.dispose());
  const ends = animates ? overlays.flatMap((overlay) => overlay.leave()).map(({ finished }) => finished) : [];
  if (ends.length) Promise.allSettled(ends).then(dispose);
  else dispose();
  return dispose;
}
