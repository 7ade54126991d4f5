import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import type { ContextMenuFeature } from 'ngx-context-menu-kit';
import type { Extension, Level, MenuFeatures, MenuHandle, Tools } from 'ngx-context-menu-kit/private/engine';
import { type ContextMenuOptions, defineFeature } from 'ngx-context-menu-kit/private/front';
import { isApple } from 'ngx-context-menu-kit/private/items';
import type { RowList } from 'ngx-context-menu-kit/private/rows';
import { loadStyles } from '../shared/styles';
import { hasMany } from './has-many';
import { localFinder } from './matches';
import { addField, type SearchField } from './search-field';
import { serverFinder } from './server-finder';

/** The number of items from which a root menu has a field by default. */
const MANY_ITEMS = 15;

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
  const { chain } = menu;
  const { changes, injector } = chain.stage;
  const fields = new WeakMap<Level, SearchField>();
  const selection = chain.stage.focus.noteSelection();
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
      // A level may come to need a field at any drawing, because its rows can arrive later.
      const drawn = (): void => {
        if (hasField || !needsField(menu, level)) return;
        hasField = true;
        const { searchSource } = searchOptionsOf(level);
        chain.stage.focus.lostSelection = selection;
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

/** A submenu does not inherit these options. */
function searchOptionsOf({
  parentRow,
  settings,
}: Level): Pick<ContextMenuOptions, 'search' | 'searchSource'> {
  return (parentRow ? parentRow.item.childOptions : settings) ?? {};
}

function needsField({ request }: MenuHandle, level: Level): boolean {
  const { search, searchSource } = searchOptionsOf(level);
  if (typeof search === 'boolean') return search;
  if (searchSource) return true;
  if (search !== undefined) return hasMany(level.rowList, search);
  // A menu that opens on focus is there for what is typed in its trigger.
  if (level.parentRow || request.gesture?.followsFocus) return false;
  return hasMany(level.rowList, MANY_ITEMS);
}
