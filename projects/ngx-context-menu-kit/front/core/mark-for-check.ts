import { ApplicationRef, ChangeDetectorRef, type Injector } from '@angular/core';

/** Does for a plain callback what Angular does for a listener: the view that it belongs to gets checked. */
export function markForCheck(injector: Injector): void {
  const view = injector.get(ChangeDetectorRef, null);
  if (view) view.markForCheck();
  else
    for (const root of injector.get(ApplicationRef).components)
      root.injector.get(ChangeDetectorRef).markForCheck();
}
