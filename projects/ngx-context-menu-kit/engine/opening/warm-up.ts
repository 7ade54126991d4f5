import { createOverlayRef } from '@angular/cdk/overlay';
import { type EnvironmentInjector, NgZone } from '@angular/core';
import { DEFAULT_SETTINGS } from 'ngx-context-menu-kit/private/front';
import { ChangeDetection } from 'ngx-context-menu-kit/private/items';
import { RowList } from 'ngx-context-menu-kit/private/rows';
import { Cursor } from '../panel/cursor';
import { MenuPanel } from '../panel/menu-panel';
import { PANEL_HOST } from './panel-host';

/**
 * Does at idle what a first opening would, as far as that needs no subject: it adds the styles and the overlay's
 * container, and draws a menu of its own outside the page, so that the browser compiles that code.
 */
export function warmUp(injector: EnvironmentInjector): void {
  const source = [{ text: 'a', children: [] }, null, { text: 'b' }];
  let rowList: RowList;
  let panel: MenuPanel;
  let cursor: Cursor;
  // The steps run one at a time, so that none takes a whole frame.
  const steps: (() => unknown)[] = [
    () => createOverlayRef(injector).dispose(),
    () => injector.get(PANEL_HOST),
    () => {
      rowList = new RowList([{ source, subject: null, injector }], DEFAULT_SETTINGS);
      rowList.update();
      panel = new MenuPanel(rowList, '', injector.get(PANEL_HOST).instance.views);
      cursor = new Cursor(panel, injector.get(ChangeDetection), () => undefined);
      cursor.read();
    },
    () => {
      cursor.draw();
      panel.dispose();
      rowList.stop();
    },
  ];
  const next = (): unknown =>
    globalThis.requestIdleCallback?.(() => {
      if (injector.destroyed) return;
      steps.shift()?.();
      if (steps.length) next();
    });
  injector.get(NgZone).runOutsideAngular(next);
}
