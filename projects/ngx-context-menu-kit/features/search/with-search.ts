import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import type { ContextMenuFeature } from 'ngx-context-menu-kit';
import type { Extension, Level, MenuFeatures, MenuHandle, Tools } from 'ngx-context-menu-kit/engine';
import { defineFeature } from 'ngx-context-menu-kit/front';
import { isApple } from 'ngx-context-menu-kit/items';
import type { RowList } from 'ngx-context-menu-kit/rows';
import { loadStyles } from '../shared/styles';
import { hasMany } from './has-many';
import { localFinder } from './matches';
import { notePageSelection } from './page-selection';
import { addField, type SearchField } from './search-field';
import { serverFinder } from './server-finder';

@Component({
  selector: 'context-menu-search-styles',
  template: '',
  styleUrl: './search.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
})
class SearchStyles {}

/** Gives a large menu a field that finds the items of all its levels. See the options `search` and `searchSource`. */
export function withSearch(): ContextMenuFeature {
  return defineFeature<MenuFeatures>({ search });
}

function search(menu: MenuHandle, _: RowList, tools: Tools): Extension {
  const { chain, request } = menu;
  const { changes, injector } = chain.stage;
  const fields = new WeakMap<Level, SearchField>();
  const selection = notePageSelection(menu);
  loadStyles(SearchStyles, injector);

  /** The deepest field that shows has the typing, however its submenu opened. */
  const takesKey = (event: KeyboardEvent): boolean =>
    [...chain.levels].reverse().some((level) => fields.get(level)?.takesKey(event));
  const hasAlt = (event: KeyboardEvent): boolean =>
    event.altKey && (isApple() || !event.getModifierState('AltGraph'));

  return {
    takesKey: (event) => !hasAlt(event) && takesKey(event),
    // Option types a character, unless that is some item's shortcut.
    takesSpareKey: (event) => event.altKey && isApple() && takesKey(event),
    updated: () => chain.levels.forEach((level) => fields.get(level)?.updated()),
    levelShown(level) {
      let hasField = false;
      // Rows come later, and change.
      const drawn = (): void => {
        const { parentRow, settings, rowList } = level;
        // A menu that opens on focus is there for what is typed in its trigger.
        const byDefault = !parentRow && !request.gesture?.followsFocus && 15;
        const { searchSource, search = !!searchSource || byDefault } =
          (parentRow ? parentRow.item.childOptions : settings) ?? {};
        if (hasField || search === false || !(search === true || searchSource || hasMany(rowList, search)))
          return;
        hasField = true;
        chain.stage.focus.restoreSelection = selection?.restore;
        const finder = searchSource ? serverFinder(level, searchSource, changes) : localFinder(level);
        fields.set(
          level,
          changes.outside(() => addField(menu, level, finder, tools, !!selection?.hasText)),
        );
      };
      level.panel.hooks.push({ drawn });
      drawn();
    },
  };
}
