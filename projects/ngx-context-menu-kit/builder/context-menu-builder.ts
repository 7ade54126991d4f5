import { Injectable } from '@angular/core';
import type { ContextMenuItem, Untyped } from 'ngx-context-menu-kit/private/front';
import { MenuBuilder } from './menu-builder';
import { createItem, type MenuItemBuilder } from './menu-item-builder';

/** Makes menus and items from code. Like `FormBuilder`, it holds no state. */
@Injectable({ providedIn: 'root' })
export class ContextMenuBuilder {
  /** An empty menu, to bind with `[contextMenu]` or pass to the service. */
  newMenu<T = Untyped>(): MenuBuilder<T> {
    return new MenuBuilder<T>();
  }

  /** A free-standing item, for an array or for `MenuBuilder.add`. */
  newMenuItem<T = Untyped>(
    text?: ContextMenuItem<T>['text'],
    click?: ContextMenuItem<T>['click'],
  ): MenuItemBuilder<T> {
    return createItem('newMenuItem()', text, click);
  }
}
