import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import type { Extension, Level, MenuFeatures, MenuHandle, Tools } from 'ngx-context-menu-kit/private/engine';
import { type ContextMenuFeature, defineFeature } from 'ngx-context-menu-kit/private/front';
import type { Row, RowList } from 'ngx-context-menu-kit/private/rows';
import { loadStyles } from '../shared/styles';
import { keepRoom } from './keep-room';
import { followLinksPlainly } from './links';
import { alternateOf } from './pairs';
import { SwapKeys } from './swap-keys';
import { swapRows } from './swap-rows';
import { validateAlternates } from './validate-alternates';

@Component({
  selector: 'context-menu-alternates-styles',
  template: '',
  styleUrl: './alternates.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
})
class AlternatesStyles {}

/** Lets an item's `alternate` take its row while Alt (Option) or Shift is held. By touch both are rows. */
export function withAlternates(): ContextMenuFeature {
  return defineFeature<MenuFeatures>({ alternates });
}

function alternates(menu: MenuHandle, _: RowList, tools: Tools): Extension {
  const { changes, injector, isTouch } = menu.chain.stage;
  loadStyles(AlternatesStyles, injector);
  const keys = isTouch ? undefined : new SwapKeys(menu);

  const addTo = (level: Level): void => {
    if (typeof ngDevMode === 'undefined' || ngDevMode)
      level.panel.hooks.push({ rowsDrawn: () => validateAlternates(level.rowList.rows) });
    if (!keys) {
      level.panel.hooks.push({ choose: listBoth });
      return;
    }
    swapRows(level, keys);
    keepRoom(level, tools);
    followLinksPlainly(menu, level);
  };

  return {
    levelShown(level) {
      addTo(level);
      if (!level.rowList.rows.some(({ item }) => item.alternate)) return;
      changes.inside(() => {
        level.read();
        level.draw();
      }, false);
      level.positioner.apply();
    },
  };
}

/** A search may have listed an alternate already. */
function listBoth(rows: Row[]): Row[] {
  return [...new Set(rows.flatMap((row) => [row, alternateOf(row) ?? row]))];
}
