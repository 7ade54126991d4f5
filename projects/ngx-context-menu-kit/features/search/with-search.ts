import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import type { ContextMenuFeature } from 'ngx-context-menu-kit';
import type { Extension, MenuFeatures, MenuHandle, Tools } from 'ngx-context-menu-kit/engine';
import { defineFeature } from 'ngx-context-menu-kit/front';
import type { RowList } from 'ngx-context-menu-kit/rows';
import { loadStyles } from '../shared/styles';
import { hasMany } from './has-many';
import { addField, type SearchField } from './search-field';

@Component({
  selector: 'context-menu-search-styles',
  template: '',
  styleUrl: './search.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
})
class SearchStyles {}

/** Gives a large menu a field that finds the items of all its levels. See the options `search` and `searchText`. */
export function withSearch(): ContextMenuFeature {
  return defineFeature<MenuFeatures>({ search });
}

function search(menu: MenuHandle, rowList: RowList, tools: Tools): Extension {
  let field: SearchField | undefined;
  loadStyles(SearchStyles, menu.chain.stage.injector);
  return {
    takesKey: (event) => !!field?.takesKey(event),
    levelShown(level) {
      if (level.parent) return;
      // Rows come later, change, and are drawn as they scroll into view.
      const drawn = (): void => {
        // A menu that opens on focus is there for what is typed in its trigger.
        const { search = !menu.request.gesture?.followsFocus && 15 } = level.settings;
        if (!field && search !== false && (search === true || hasMany(rowList, search)))
          field = menu.chain.stage.changes.outside(() => addField(menu, level, tools));
        field?.sync();
      };
      level.panel.hooks.push({ drawn });
      drawn();
    },
  };
}
