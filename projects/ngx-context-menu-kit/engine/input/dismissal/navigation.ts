import { Location } from '@angular/common';
import { inject, InjectionToken } from '@angular/core';
import { Subject } from 'rxjs';
import type { MenuHandle } from '../menu-handle';

/** The listener is never removed, because Angular skips another listener if one unregisters while it is calling them. */
const URL_CHANGES = new InjectionToken<Subject<void>>('URL changes', {
  factory() {
    const changes = new Subject<void>();
    inject(Location).onUrlChange(() => changes.next());
    return changes;
  },
});

/** Leaving the page is a change of path, or Back and Forward. Apps keep a selection in the query. */
export function watchNavigation(menu: MenuHandle): void {
  const { injector } = menu.chain.stage;
  const location = injector.get(Location);
  const pathNow = (): string => location.path().split('?')[0];
  const path = pathNow();
  const close = (): void => menu.close('navigation');
  const onUrlChange = (): void => {
    if (pathNow() !== path) close();
  };
  menu.lifetime.add(injector.get(URL_CHANGES).subscribe(onUrlChange));
  menu.lifetime.add(location.subscribe(close));
}
