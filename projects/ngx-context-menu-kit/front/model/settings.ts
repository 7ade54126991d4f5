import { InjectionToken } from '@angular/core';
import type { ContextMenuEvent } from './events';
import type { Features } from './feature';
import type { ContextMenuOptions } from './options';

const DEFAULTS = {
  openOn: 'contextmenu',
  hoverDelay: 200,
  longPressDelay: 500,
  nativeKey: 'alt',
  fallback: 'outer',
  placement: 'bottom-start',
  offset: 0,
  fit: 'flip',
  margin: 8,
  leaveDelay: 300,
  submenuOpenDelay: 100,
  submenuCloseDelay: 300,
  theme: 'auto',
  animation: 'fade',
  menuClass: '',
} satisfies ContextMenuOptions;

/** Options after merging: the defaults are filled in, `listeners` holds every `onEvent`, and `allTexts` every `texts`. */
export type Settings = ContextMenuOptions &
  Required<Pick<ContextMenuOptions, keyof typeof DEFAULTS>> & {
    listeners: readonly ((event: ContextMenuEvent) => void)[];
    allTexts: readonly ContextMenuOptions['texts'][];
    features: Features;
  };

export const DEFAULT_SETTINGS: Settings = { ...DEFAULTS, listeners: [], allTexts: [], features: {} };

export const APP_SETTINGS = new InjectionToken<Settings>('context menu settings', {
  factory: () => DEFAULT_SETTINGS,
});

/** Lays options over settings. An option given as `undefined` is not given. */
export function applyOptions(settings: Settings, options: ContextMenuOptions | null | undefined): Settings {
  if (!options) return settings;
  const { menuClass, onEvent, texts } = options;
  const merged: Settings & Record<string, unknown> = Object.assign({} as Record<string, unknown>, settings);
  for (const [name, value] of Object.entries(options)) if (value !== undefined) merged[name] = value;
  merged.menuClass = `${settings.menuClass} ${menuClass ?? ''}`.trim();
  if (onEvent && !settings.listeners.includes(onEvent)) merged.listeners = [...settings.listeners, onEvent];
  if (texts) merged.allTexts = [...settings.allTexts, texts];
  return merged;
}
