import { inject, type Provider } from '@angular/core';
import type { ContextMenuFeature, Features } from '../model/feature';
import type { ContextMenuOptions } from '../model/options';
import { APP_SETTINGS, applyOptions, DEFAULT_SETTINGS, type Settings } from '../model/settings';
import { validateFeatures, validateOptions } from '../validation/options';

/** Sets default options and adds features, for an app, a route or a component. Those of an outer injector still apply. */
export function provideContextMenu(
  options: ContextMenuOptions,
  ...features: ContextMenuFeature[]
): Provider[] {
  validateOptions('provideContextMenu()', options);
  validateFeatures(features);
  const useFactory = (): Settings => {
    const outer = inject(APP_SETTINGS, { skipSelf: true, optional: true }) ?? DEFAULT_SETTINGS;
    const all: Features = Object.assign({}, outer.features, ...features);
    return { ...applyOptions(outer, options), features: all };
  };
  return [{ provide: APP_SETTINGS, useFactory }];
}
