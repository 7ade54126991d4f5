import { inject, InjectionToken, type Provider } from '@angular/core';
import { checkOptions } from './check-options';
import type { ContextMenuEvent } from './events';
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
  loadingText: 'Loading…',
  errorText: 'Could not load',
} satisfies ContextMenuOptions;

/** Options after merging: the defaults are filled in, and `listeners` holds every `onEvent`. */
export type Settings = ContextMenuOptions &
  Required<Pick<ContextMenuOptions, keyof typeof DEFAULTS>> & {
    listeners: readonly ((event: ContextMenuEvent) => void)[];
  };

export const DEFAULT_SETTINGS: Settings = { ...DEFAULTS, listeners: [] };

export const APP_SETTINGS = new InjectionToken<Settings>('context menu settings', {
  factory: () => DEFAULT_SETTINGS,
});

/** Lays options over settings. An option given as `undefined` is not given. */
export function applyOptions(settings: Settings, options: ContextMenuOptions | null | undefined): Settings {
  if (!options) return settings;
  const { menuClass, onEvent } = options;
  return {
    ...settings,
    ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
    menuClass: `${settings.menuClass} ${menuClass ?? ''}`.trim(),
    listeners:
      onEvent && !settings.listeners.includes(onEvent)
        ? [...settings.listeners, onEvent]
        : settings.listeners,
  };
}

/** Sets default options for an app, a route or a component. Those of an outer injector still apply beneath them. */
export function provideContextMenu(options: ContextMenuOptions): Provider[] {
  checkOptions('provideContextMenu()', options);
  const useFactory = (): Settings =>
    applyOptions(inject(APP_SETTINGS, { skipSelf: true, optional: true }) ?? DEFAULT_SETTINGS, options);
  return [{ provide: APP_SETTINGS, useFactory }];
}
