import { type ModuleWithProviders, NgModule } from '@angular/core';
import type { IContextMenuOptions } from '../model/options';
import { ContextMenuButtonDirective } from '../trigger/context-menu-button';
import { ContextMenuDirective } from '../trigger/context-menu.directive';
import { ContextMenuComponent } from './context-menu';
import { ContextMenuItemDirective } from './context-menu-item';
import { CONTEXT_MENU_OPTIONS } from './module-options';

/** The trigger, its button, the menu and the item in one import, for NgModules and standalone components alike. */
@NgModule({
  imports: [ContextMenuDirective, ContextMenuButtonDirective, ContextMenuComponent, ContextMenuItemDirective],
  exports: [ContextMenuDirective, ContextMenuButtonDirective, ContextMenuComponent, ContextMenuItemDirective],
})
export class ContextMenuModule {
  /** Needed only to set `useBootstrap4` for every template menu. */
  static forRoot(options?: IContextMenuOptions): ModuleWithProviders<ContextMenuModule> {
    return {
      ngModule: ContextMenuModule,
      providers: options ? [{ provide: CONTEXT_MENU_OPTIONS, useValue: options }] : [],
    };
  }
}
