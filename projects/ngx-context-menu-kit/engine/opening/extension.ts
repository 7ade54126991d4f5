import { menuError, type Settings, type TriggerFeatures } from 'ngx-context-menu-kit/private/front';
import type { RowList } from 'ngx-context-menu-kit/private/rows';
import { create, setAttributes } from '../dom/element';
import type { Extension, MenuHandle } from '../input/menu-handle';
import { textNodes } from '../panel/row-text';
import { Slot } from '../panel/slot';

/** The engine's helpers that a feature needs, and may not import. */
export const TOOLS = { create, setAttributes, textNodes, Slot };
export type Tools = typeof TOOLS;

/** Adds a feature to one opening, before the first level is shown. */
export type Extender = (menu: MenuHandle, root: RowList, tools: Tools) => Extension | undefined;

/** The hooks that the engine calls. */
export interface MenuFeatures extends TriggerFeatures {
  alternates?: Extender;
  search?: Extender;
  sheet?: Extender;
  horizontal?: Extender;
  shortcuts?: Extender;
}

/** Each feature that extends an opening, in the order that they get keys: its name in `Features`, then other options. */
const OPTIONS = {
  withAlternates: ['alternates'],
  withSearch: ['search', 'searchSource'],
  withSheet: ['sheet'],
  withHorizontalSections: ['horizontal'],
  withShortcuts: ['shortcuts'],
} as const;

/** Gives the features that the app has provided. Throws for an option whose feature is missing. */
export function extendersOf(settings: Settings): Extender[] {
  const features: MenuFeatures = settings.features;
  return Object.entries(OPTIONS).flatMap(([feature, options]) => {
    const extender = features[options[0]];
    const option = options.find((name) => settings[name as keyof Settings]);
    if (option && !extender) throw menuError(`"${option}" needs provideContextMenu({}, ${feature}()).`);
    return extender ?? [];
  });
}
