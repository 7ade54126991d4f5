import { menuError, type Settings } from 'ngx-context-menu-kit/front';
import type { MenuHandle } from '../input/menu-handle';
import type { Level } from '../levels/level';

/** What a feature adds to one opening. It ends what it starts through the menu's `lifetime`. */
export interface Extension {
  /** A level is on screen. */
  levelShown?(level: Level): void;
}

/** What `Features.search` and `Features.sheet` are. It is called before the first level is shown. */
export type Extender = (menu: MenuHandle) => Extension | undefined;

/** The options of each feature that extends an opening. The first is also its key in `Features`. */
const OPTIONS = {
  withSearch: ['search', 'searchText', 'noMatchText'],
  withSheet: ['sheet', 'backText'],
} as const;

/** Throws for an option whose feature is missing. */
export function extendersOf(settings: Settings): Extender[] {
  return Object.entries(OPTIONS).flatMap(([feature, options]) => {
    const extender = settings.features[options[0]] as Extender | undefined;
    const option = options.find((name) => settings[name]);
    if (option && !extender) throw menuError(`"${option}" needs provideContextMenu({}, ${feature}()).`);
    return extender ?? [];
  });
}
