import { ChangeDetectorRef, getDebugNode, Injector } from '@angular/core';
import { ancestry } from '../dom/tree';
import { markForCheck } from '../core/mark-for-check';

/**
 * The service's injector, with a `ChangeDetectorRef` for the view that an element is in, as a directive's has.
 * The root components will not do, as a dialog's views hang under none of them. `getDebugNode` is the one public way
 * from an element to its view; it is 2.6 kB, and is used here so that only an app with the service ships it.
 */
export function injectorAt(element: Node | null | undefined, parent: Injector): Injector {
  const ownInjector = (): Injector => {
    for (const node of ancestry(element)) {
      const injector = getDebugNode(node)?.injector;
      if (injector?.get(ChangeDetectorRef, null)) return injector;
    }
    return parent;
  };
  const view = { markForCheck: (): void => [parent, ownInjector()].forEach(markForCheck) };
  const get = (token: unknown, ...rest: unknown[]): unknown => {
    if (token === ChangeDetectorRef) return view;
    // `withRouter()` asks for it, to resolve a route against the element's own.
    return token === Injector ? ownInjector() : Reflect.apply(parent.get, parent, [token, ...rest]);
  };
  return { get } as Injector;
}

/** For a call with no element, the event being handled or else the focus tells which view made it. */
export function injectorOfCall(trigger: Element | undefined, parent: Injector): Injector {
  const element = trigger ?? globalThis.event?.target ?? globalThis.document?.activeElement;
  return injectorAt(element as Node | null | undefined, parent);
}
