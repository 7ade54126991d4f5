import { computed, inject, Injectable, Injector, type Signal } from '@angular/core';
import { type Observable, Subject } from 'rxjs';
import { openFromCode, showFromCode, triggerOfCall } from '../core/code-request';
import { DeclaredMenus } from '../core/declared-menus';
import { MenuEvents } from '../core/menu-events';
import { MenuOpener } from '../core/menu-opener';
import { MenuState } from '../core/menu-state';
import { definitionOf } from '../model/definition';
import type {
  CloseContextMenuEvent,
  CloseLeafMenuEvent,
  ContextMenuEvent,
  ContextMenuRef,
  IContextMenuClickEvent,
} from '../model/events';
import { isElement } from '../model/guards';
import type { Untyped } from '../model/item';
import type { ContextMenuConfig } from '../model/options';
import type { ContextMenuSource } from '../model/source';
import type { Trigger } from '../trigger/trigger';
import { TriggerRegistry } from '../trigger/trigger-registry';
import { validateConfig } from '../validation/options';
import { demand } from '../validation/rule';
import { validateShow, validateSource } from '../validation/source';
import { validateWindow } from '../validation/window';
import { injectorAt, injectorOfCall } from './caller-injector';
import { ShowSubject } from './show-subject';

/** Opens, watches and closes menus from code. Every instance shares the app's one open menu. */
@Injectable({ providedIn: 'root' })
export class ContextMenuService {
  readonly #opener = inject(MenuOpener);
  readonly #state = inject(MenuState);
  readonly #injector = inject(Injector);

  /** `show.next({ contextMenu, item, event })` opens a menu. */
  readonly show: Subject<IContextMenuClickEvent> = new ShowSubject((request) => {
    validateShow(request);
    showFromCode(
      this.#injector,
      (trigger) => injectorOfCall(trigger, this.#injector),
      request,
      () => request.contextMenu ?? this.#newestRootMenu(),
    );
  });

  /** Tells that a menu has closed. Sending to it closes nothing. */
  readonly close: Subject<CloseContextMenuEvent> = inject(MenuEvents).closings;

  /** Every event of every menu. */
  readonly events: Observable<ContextMenuEvent> = inject(MenuEvents).all.asObservable();

  /** The open menu, or `null`. */
  readonly current: Signal<ContextMenuRef | null> = computed(() => this.#state.current()?.ref ?? null);

  /**
   * Opens a menu, in place of any that is open. Gives `null` if there is nothing to show or `opening` was vetoed.
   * A `<context-menu>` with nothing to show yet waits for the next render; if it is empty then, `closed` settles at once.
   */
  open<T = Untyped>(
    source: ContextMenuSource<T>,
    config: ContextMenuConfig<T> = {},
  ): ContextMenuRef<T> | null {
    validateSource(source);
    validateConfig('open()', config);
    const { subject, event, ...options } = config;
    const trigger = triggerOfCall(this.#state, options.anchor, event);
    const injector = injectorOfCall(trigger, this.#injector);
    return openFromCode(this.#opener, {
      contexts: () => [{ source, subject, hasSubject: 'subject' in config, trigger, injector, options }],
      event,
      options,
    });
  }

  /** Makes an element a trigger, and gives the function that undoes that. On the document it is the page's fallback. */
  attach<T = Untyped>(
    target: Element | Document,
    source: ContextMenuSource<T>,
    config: ContextMenuConfig<T> = {},
  ): () => void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      demand(
        'attach()',
        ['an element or the document', (node) => isElement(node) || (node as Node | null)?.nodeType === 9],
        target,
      );
    }
    validateWindow('attach()', target);
    validateSource(source);
    validateConfig('attach()', config);
    const { subject, ...options } = config;
    const injector = injectorAt(target, this.#injector);
    const trigger: Trigger = {
      element: target,
      injector,
      contextMenu: source,
      contextMenuSubject: subject,
      hasSubject: 'subject' in config,
      contextMenuOptions: options,
    };
    const registry = injector.get(TriggerRegistry);
    registry.attach(trigger);
    return () => registry.remove(trigger);
  }

  /** Closes the open menu. `close` sends the given event, or else `{ eventType: 'cancel' }`. */
  closeAllContextMenus(event?: CloseContextMenuEvent): void {
    this.#state.active?.close('api', event?.event, event);
  }

  /** Closes the deepest open level. */
  destroyLeafMenu({ exceptRootMenu, event }: CloseLeafMenuEvent = {}): void {
    const menu = this.#state.active;
    if (!menu?.closeSubmenu?.(event) && !exceptRootMenu) menu?.close('api', event);
  }

  #newestRootMenu(): unknown {
    const menus = this.#injector.get(DeclaredMenus);
    const submenus = new Set<unknown>();
    for (const menu of menus.all) {
      for (const entry of definitionOf(menu)?.entries() ?? [])
        if (entry && entry.children !== (menu as unknown)) submenus.add(entry.children);
    }
    return menus.newest(
      (menu) => !menu.disabled && !submenus.has(menu) && !(menu.menuId && submenus.has(menu.menuId)),
    );
  }
}
