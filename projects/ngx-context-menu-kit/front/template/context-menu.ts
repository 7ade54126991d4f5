import {
  type AfterViewChecked,
  booleanAttribute,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  ElementRef,
  EventEmitter,
  inject,
  Injector,
  Input,
  NgZone,
  type OnDestroy,
  Output,
  QueryList,
  untracked,
} from '@angular/core';
import { showFromCode } from '../core/code-request';
import { DeclaredMenus } from '../core/declared-menus';
import { MenuState } from '../core/menu-state';
import { runInZone } from '../core/run-in-zone';
import { definitions, type MenuDefinition } from '../model/definition';
import type { CloseContextMenuEvent, IContextMenuClickEvent } from '../model/events';
import { sameList } from '../model/guards';
import type { Untyped } from '../model/item';
import type { ContextMenuOptions } from '../model/options';
import { validateMenuOptions } from '../validation/options';
import type { ContextMenuItemDirective } from './context-menu-item';
import { contents, MenuContent, useOwnTemplate } from './menu-content';
import { CONTEXT_MENU_OPTIONS } from './module-options';

/** Declares a menu from `contextMenuItem` templates. It draws nothing where it stands. */
@Component({
  selector: 'context-menu',
  imports: [MenuContent],
  template: '<ng-template contextMenuContent><ng-content /></ng-template>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ContextMenuComponent<T = Untyped> implements AfterViewChecked, OnDestroy {
  /** A name by which any trigger or call can use this menu. If several share one, the newest answers to it. */
  @Input() menuId?: string;
  /** Extra classes for the menu and its submenus. */
  @Input() menuClass = '';
  /** A disabled menu does not open. Default: `false`. */
  @Input({ transform: booleanAttribute }) disabled = false;
  /** Use Bootstrap 4 or 5 classes, and leave the look to Bootstrap. Default: as given to `forRoot`, else `false`. */
  @Input({ transform: booleanAttribute }) useBootstrap4 = !!inject(CONTEXT_MENU_OPTIONS, { optional: true })
    ?.useBootstrap4;
  /** Accepted, with no effect: a menu always takes focus. */
  @Input({ transform: booleanAttribute }) autoFocus = false;

  /* eslint-disable @angular-eslint/no-output-native -- The names are those of ngx-contextmenu. */
  /** The menu has opened, also as a submenu. */
  @Output() readonly open = new EventEmitter<IContextMenuClickEvent<T>>();
  /** The menu has closed, also as a submenu. */
  @Output() readonly close = new EventEmitter<CloseContextMenuEvent<T>>();
  /* eslint-enable @angular-eslint/no-output-native */

  readonly #state = inject(MenuState);
  readonly #menus = inject(DeclaredMenus);
  readonly #injector = inject(Injector);
  readonly #zone = inject(NgZone);
  readonly #view = inject(ChangeDetectorRef);
  /** More than one when the menu is its own submenu, or opens again from its own `close`. */
  #openings: IContextMenuClickEvent<T>[] = [];
  #items = new QueryList<ContextMenuItemDirective<T>>();
  #foundItems: ContextMenuItemDirective<T>[] = [];
  /** Whether the app has `menuItems`, and so may listen to its changes. */
  #sharesItems = false;
  #visibleItems: ContextMenuItemDirective<T>[] = [];
  #options?: ContextMenuOptions<T> | null;
  /** Whether the app reads the state of an opening. Only then is it worth checking a view of 10,000 rows. */
  #isRead = false;

  readonly #definition: MenuDefinition = {
    element: inject<ElementRef<Element>>(ElementRef).nativeElement,
    isUnchecked: true,
    entries: () => this.#currentItems().toArray(),
    options: () => ({
      ...this.#options,
      menuClass: `${this.menuClass ?? ''} ${this.#options?.menuClass ?? ''}`,
    }),
    disabled: () => this.disabled,
    usesBootstrap: () => this.useBootstrap4,
    isWatched: () => this.open.observed || this.#isRead,
    markForCheck: () => this.#view.markForCheck(),
    use: (opening) => {
      this.#openings.push(opening);
      this.#changed();
      return () => {
        this.#openings = this.#openings.filter((other) => other !== opening);
        if (!this.#openings.length) this.#visibleItems = [];
        this.#changed();
      };
    },
    shown: (items) => {
      if (sameList(items, this.#visibleItems)) return;
      this.#visibleItems = items as ContextMenuItemDirective<T>[];
      this.#changed();
    },
    opened: (opening) => this.#tell(this.open, { ...opening, contextMenu: this }),
    closed: (event) => this.#tell(this.close, event),
  };

  constructor() {
    definitions.set(this, this.#definition);
    this.#menus.all.add(this);
    // Our template, if it is in use, takes over once it has been created.
    useOwnTemplate(this.#definition.element as Node);
  }

  /** The menu's own options. Those from `openOn` to `propagate` belong to the trigger, and are refused. */
  @Input()
  get options(): ContextMenuOptions<T> | null | undefined {
    return this.#options;
  }
  set options(options: ContextMenuOptions<T> | null | undefined) {
    validateMenuOptions('<context-menu [options]>', options);
    this.#options = options;
  }

  /** The items declared in this menu, but not those of a submenu declared inside it. */
  get menuItems(): QueryList<ContextMenuItemDirective<T>> {
    this.#sharesItems = true;
    return this.#currentItems();
  }
  set menuItems(items: QueryList<ContextMenuItemDirective<T>>) {
    // Takes note of the present content first, or the next look at it would replace these.
    this.#currentItems();
    this.#items = items;
  }

  /** The subject, from opening until `close` has been sent. */
  get item(): T {
    return this.#opening()?.item as T;
  }

  /** The event that opened the menu, from opening until `close` has been sent. */
  get event(): MouseEvent | KeyboardEvent {
    return this.#opening()?.event as MouseEvent | KeyboardEvent;
  }

  /** The items that show now. It is empty while the menu is closed. */
  get visibleMenuItems(): ContextMenuItemDirective<T>[] {
    this.#isRead = true;
    return this.#visibleItems;
  }

  /** Opens this menu as `ContextMenuService.show` would, unless the event names another. */
  onMenuEvent(menuEvent: IContextMenuClickEvent<T>): void {
    if (!menuEvent.contextMenu || menuEvent.contextMenu === this)
      showFromCode(
        this.#injector,
        () => this.#injector,
        menuEvent,
        () => this,
      );
  }

  /** A subclass that has this hook too must call this one. */
  ngAfterViewChecked(): void {
    this.#definition.isUnchecked = false;
    if (this.#sharesItems) this.#currentItems();
    for (const listener of [...(this.#definition.checked ?? [])]) listener();
  }

  ngOnDestroy(): void {
    const { active } = this.#state;
    this.#menus.all.delete(this);
    this.#definition.isDestroyed = true;
    if (active?.definition === this.#definition) active.close('destroyed');
  }

  #currentItems(): QueryList<ContextMenuItemDirective<T>> {
    const items = this.#items;
    const found = (contents.get(this.#definition.element as Node)?.findItems() ??
      []) as ContextMenuItemDirective<T>[];
    if (!sameList(found, this.#foundItems)) {
      this.#foundItems = found;
      items.reset(found);
      untracked(() => items.notifyOnChanges());
    }
    return items;
  }

  #opening(): IContextMenuClickEvent<T> | undefined {
    this.#isRead = true;
    return this.#openings.at(-1);
  }

  /** Entering the zone checks the whole app, so a hovered submenu does that only for a listener. */
  #tell<E>(output: EventEmitter<E>, event: E): void {
    if (output.observed) runInZone(this.#zone, () => output.emit(event));
  }

  #changed(): void {
    if (this.#isRead) this.#view.markForCheck();
  }
}
