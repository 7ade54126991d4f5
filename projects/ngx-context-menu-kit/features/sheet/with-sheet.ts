import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import type { ContextMenuFeature } from 'ngx-context-menu-kit';
import type { Extension, MenuFeatures, MenuHandle, Tools } from 'ngx-context-menu-kit/private/engine';
import { defineFeature, isFromTouch, listen } from 'ngx-context-menu-kit/private/front';
import type { RowList } from 'ngx-context-menu-kit/private/rows';
import { loadStyles } from '../shared/styles';
import { closeOnBackGesture } from './back-gesture';
import { addControls, useControls } from './controls';
import { drillDown } from './drill-down';
import { holdPageStill } from './hold-page';
import { closeOnSwipe } from './swipe';

/** A screen with a side of fewer pixels than this is a phone's. */
const PHONE_WIDTH = 600;

@Component({
  selector: 'context-menu-sheet-styles',
  template: '',
  styleUrl: './sheet.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
})
class SheetStyles {}

/** Shows a menu that is opened by touch on a phone as a bottom sheet. See the option `sheet`. */
export function withSheet(): ContextMenuFeature {
  return defineFeature<MenuFeatures>({ sheet });
}

function sheet(menu: MenuHandle, root: RowList, tools: Tools): Extension | undefined {
  const { sheet = 'auto', backdrop, closeOn = ['outside', 'blur'], animation } = root.settings;
  if (sheet === 'auto' ? !isOnPhone(menu) : !sheet) return undefined;
  loadStyles(SheetStyles, menu.chain.stage.injector);
  root.impose({
    sheet: true,
    menuClass: `${menu.request.options?.menuClass ?? ''} ngx-contextmenu-sheet`,
    backdrop: backdrop || true,
    arrow: false,
    dragToPick: false,
    submenuOpenDelay: false,
    // A sheet has no anchor to lose.
    closeOn: closeOn.filter((cause) => !/^(scroll|userScroll|resize|leave)$/.test(cause)),
  });
  holdPageStill(menu);
  closeOnBackGesture(menu);

  return {
    takesKey: (event) => useControls(menu, event),
    levelShown(level) {
      const { host } = level.overlay;
      host.classList.add('ngx-contextmenu-sheet-host');
      host.classList.toggle('ngx-contextmenu-still', animation === 'none');
      const fit = (): void => fitToScreen(host);
      level.lifetime.add(listen(window.visualViewport, 'resize scroll', fit));
      fit();
      closeOnSwipe(menu, level);
      addControls(menu, level, tools);
      if (level.parent) drillDown(menu, level, level.parent);
    },
  };
}

function isOnPhone({ request: { event, gesture }, chain }: MenuHandle): boolean {
  // Safari does not tell that a click was a tap, and code may give no event: then the device decides.
  const mayBeTap = !event || (event.type === 'click' && (event as MouseEvent).detail > 0);
  const isTouch = isFromTouch(event) || (mayBeTap && chain.stage.isTouch);
  // `innerWidth` alone would not do, as it grows with a page that is too wide for the phone.
  const sizes = [screen.width, screen.height, document.documentElement.clientWidth, innerWidth];
  return isTouch && !gesture?.isPassive && sizes.some((size) => size && size < PHONE_WIDTH);
}

/** An on-screen keyboard, pinch zoom and a wide page all leave the screen smaller than the window. */
function fitToScreen({ style }: HTMLElement): void {
  const view = window.visualViewport;
  if (!view) return;
  const sides = { top: view.offsetTop, left: view.offsetLeft, width: view.width, height: view.height };
  for (const [side, size] of Object.entries(sides)) style.setProperty(`--_screen-${side}`, `${size}px`);
}
