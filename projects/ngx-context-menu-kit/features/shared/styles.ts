import { createComponent, DestroyRef, EnvironmentInjector, type Injector, type Type } from '@angular/core';

const loaded = /* @__PURE__ */ new WeakMap<Injector, Type<unknown>[]>();

/**
 * Adds a component's styles to the page, once for the app. Angular gives them the CSP nonce, and the engine copies
 * into a shadow root those that mention `.ngx-contextmenu-host`.
 */
export function loadStyles(component: Type<unknown>, injector: Injector): void {
  const components = loaded.get(injector) ?? [];
  if (components.includes(component)) return;
  loaded.set(injector, [...components, component]);
  const host = createComponent(component, { environmentInjector: injector.get(EnvironmentInjector) });
  injector.get(DestroyRef).onDestroy(() => host.destroy());
}
