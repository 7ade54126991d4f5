import type { Injector } from '@angular/core';
import type { ContextMenuContext, DeclaredMenus } from 'ngx-context-menu-kit/front';

/** What a source and its items are read against. Inherited items have the scope of their own trigger. */
export interface Scope {
  readonly subject: unknown;
  readonly context: ContextMenuContext;
  readonly injector: Injector;
  readonly menus: DeclaredMenus;
  /** Hands an error of the app's to the `ErrorHandler`. */
  report(error: unknown): void;
  /** Asks for the menu to be read and drawn again. */
  changed(): void;
}
