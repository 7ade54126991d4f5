import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import type { Extension, Level, MenuFeatures, MenuHandle } from 'ngx-context-menu-kit/private/engine';
import { type ContextMenuFeature, defineFeature } from 'ngx-context-menu-kit/private/front';
import { loadStyles } from '../shared/styles';
import { moveAcross } from './move-across';
import { stripsOf } from './strips';

@Component({
  selector: 'context-menu-horizontal-styles',
  template: '',
  styleUrl: './horizontal.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
})
class HorizontalStyles {}

/** Stands the items of a section with `layout: 'horizontal'` side by side. One with an icon shows that alone. */
export function withHorizontalSections(): ContextMenuFeature {
  return defineFeature<MenuFeatures>({ horizontal });
}

function horizontal(menu: MenuHandle): Extension {
  loadStyles(HorizontalStyles, menu.chain.stage.injector);
  return {
    takesKey: (event) => moveAcross(menu, event),
    levelShown(level) {
      level.panel.hooks.push({ isApart: (row) => stripsOf(level).has(row), drawn: () => mark(level) });
      if (!stripsOf(level).size) return;
      menu.chain.stage.changes.inside(() => {
        level.cursor.read();
        level.draw();
      }, false);
      level.positioner.apply();
    },
  };
}

/** Tells the stylesheet which rows stand side by side. Icons share their line evenly. */
function mark(level: Level): void {
  const strips = stripsOf(level);
  for (const { row, element, body } of level.panel.slots) {
    const strip = strips.get(row);
    if (!strip && !element.dataset['across']) continue;
    const isIcon = !!strip && !!body?.querySelector('.ngx-contextmenu-icon > *');
    if (strip) element.dataset['across'] = isIcon ? 'icon' : 'text';
    else delete element.dataset['across'];
    element.style.setProperty(
      '--_share',
      strip?.every(({ item }) => item.icon) ? `${100 / strip.length - 0.01}%` : '',
    );
    if (body && !row.state.title) body.title = isIcon ? level.cursor.textOf(row) : '';
  }
}
