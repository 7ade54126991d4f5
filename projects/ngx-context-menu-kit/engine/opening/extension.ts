import { menuError, type Settings } from 'ngx-context-menu-kit/front';
import type { RowList } from 'ngx-context-menu-kit/rows';
import { create, setAttributes } from '../dom/element';
import type { Extension, MenuHandle } from '../input/menu-handle';
import { textNodes } from '../panel/row-text';

/** The engine's helpers that a feature needs, and may not import. */
export const TOOLS = { create, setAttributes, textNodes };
export type Tools = typeof TOOLS;

/** What `Features.search`, `sheet` and `shortcuts` are. It is called before the first level is shown. */
export type Extender = (menu: MenuHandle, root: RowList, tools: Tools) => Extension | undefined;

/** Each feature that extends an opening, in the order that they get keys: its name in `Features`, then other options. */
const OPTIONS = {
  withSearch: ['search', 'searchText', 'noMatchText'],
  withSheet: ['sheet', 'backText'],
  withShortcuts: ['shortcuts'],
} as const;

/** Throws for an option whose feature is missing. */
export function extendersOf(settings: Settings): Extender[] {
  return Object.entries(OPTIONS).flatMap(([feature, options]) => {
    const extender = settings.features[options[0]] as Extender | undefined;
    const option = options.find((name) => settings[name as keyof Settings]);
    if (option && !extender) throw menuError(`"${option}" needs provideContextMenu({}, ${feature}()).`);
    return extender ?? [];
  });
}
