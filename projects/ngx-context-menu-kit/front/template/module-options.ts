import { InjectionToken } from '@angular/core';
import type { IContextMenuOptions } from '../model/options';

/** Holds what `ContextMenuModule.forRoot` was given. */
export const CONTEXT_MENU_OPTIONS = new InjectionToken<IContextMenuOptions | undefined>(
  'CONTEXT_MENU_OPTIONS',
);
