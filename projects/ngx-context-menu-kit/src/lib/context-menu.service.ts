import { computed, inject, Injectable, Injector, type Signal } from '@angular/core';
import { type Observable, Subject } from 'rxjs';
import { checkOptions } from './model/check-options';
import { demand, isElement, isRecord } from './model/checks';
import { checkSource } from './model/declared-menus';
import type {
  CloseContextMenuEvent,
  CloseLeafMenuEvent,
  ContextMenuEvent,
  ContextMenuRef,
  IContextMenuClickEvent,
} from './model/events';
import type { Untyped } from './model/item';
import type { ContextMenuConfig } from './model/options';
import type { ContextMenuSource } from './model/source';
import { openFromCode, showFromCode, triggerOfCall } from './overlay/code-request';
import { MenuOpener } from './overlay/menu-opener';
import { settingsOf, type Trigger } from './trigger/trigger';
import { TriggerRegistry } from './trigger/trigger-registry';

/** Opens the menu within `next()` rather than in a subscriber, where RxJS would keep an error from the caller. */
class ShowSubject extends Subject<IContextMenuClickEvent> {
  constructor(private readonly open: (request: IContextMenuClickEvent) => void) {
    super();
  }

  override next(request: IContextMenuClickEvent): void {
    this.open(request);
    super.next(request);
  }
}

/** Opens, watches and closes menus from code. Every instance shares the app's one open menu. */
@Injectable({ providedIn: 'root' })
export class ContextMenuService {
  private readonly opener = inject(MenuOpener);
  private readonly injector = inject(Injector);

  /** `show.next({ contextMenu, item, event })` opens a menu. */
  readonly show: Subject<IContextMenuClickEvent> = new ShowSubject((request) => {
    demand('show.next()', ['{ contextMenu, item, event }', isRecord], request);
    checkSource(request.contextMenu);
    showFromCode(this.opener, this.injector, request, () => request.contextMenu ?? this.newestRootMenu());
  });

  /** Tells that a menu has closed. Sending to it closes nothing. */
  readonly close: Subject<CloseContextMenuEvent> = this.opener.close;

  /** Every event of every menu. */
  readonly events: Observable<ContextMenuEvent> = this.opener.events.asObservable();

  /** The open menu, or `null`. */
  readonly current: Signal<ContextMenuRef | null> = computed(() => this.opener.current()?.ref ?? null);

  /**
   * Opens a menu, in place of any that is open. Gives `null` if there is nothing to show or `opening` was vetoed.
   * During change detection the menu shows once that is over; if it is empty then, `closed` settles at once.
   */
  open<T = Untyped>(
    source: ContextMenuSource<T>,
    config: ContextMenuConfig<T> = {},
  ): ContextMenuRef<T> | null {
    const { subject, event, ...options } = checkCall('open()', source, config);
    const trigger = triggerOfCall(this.opener, options.anchor, event);
    return openFromCode(this.opener, {
      origins: () => [{ source, subject, trigger, injector: this.injector }],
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
    demand(
      'attach()',
      ['an element or the document', (node) => isElement(node) || node === this.opener.document],
      target,
    );
    const { subject, ...options } = checkCall('attach()', source, config);
    const { injector } = this;
    const trigger: Trigger = {
      element: target,
      injector,
      contextMenu: source,
      contextMenuSubject: subject,
      contextMenuOptions: options,
    };
    const registry = injector.get(TriggerRegistry);
    registry.add(trigger);
    registry.prepare(trigger, settingsOf(trigger));
    return () => registry.remove(trigger);
  }

  /** Closes the open menu. `close` sends the given event. Default: `{ eventType: 'cancel' }`. */
  closeAllContextMenus(event?: CloseContextMenuEvent): void {
    this.opener.active?.close('api', event?.event, event);
  }

  /** Closes the deepest open level. */
  destroyLeafMenu({ exceptRootMenu, event }: CloseLeafMenuEvent = {}): void {
    const menu = this.opener.active;
    const parent = menu?.chain?.deepest.parent;
    if (parent) menu.chain.closeBelow(parent.level, event);
    else if (!exceptRootMenu) menu?.close('api', event);
  }

  private newestRootMenu(): ContextMenuSource {
    const { menus } = this.opener;
    const submenus = new Set(
      [...menus.all].flatMap((menu) => menu.menuItems.map(({ subMenu }) => subMenu !== menu && subMenu)),
    );
    return menus.newest(
      (menu) => !menu.disabled && !submenus.has(menu) && !(menu.menuId && submenus.has(menu.menuId)),
    );
  }
}

function checkCall<T>(who: string, source: unknown, config: ContextMenuConfig<T>): ContextMenuConfig<T> {
  checkSource(source);
  demand(who, ['an object of options', isRecord], config);
  checkOptions(
    who,
    Object.fromEntries(Object.entries(config).filter(([name]) => name !== 'subject' && name !== 'event')),
  );
  return config;
}
