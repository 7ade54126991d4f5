import {
  booleanAttribute,
  ChangeDetectorRef,
  DestroyRef,
  Directive,
  type DoCheck,
  ElementRef,
  EventEmitter,
  inject,
  Input,
  Output,
  TemplateRef,
} from '@angular/core';
import type { Emitter } from '../model/emitter';
import type {
  ContextMenuItem,
  ContextMenuItemType,
  ContextMenuTemplateContext,
  Untyped,
} from '../model/item';
import type { ContextMenuSource } from '../model/source';
import { contents, itemsByAnchor } from './menu-content';

/** What an item's `execute` output gives. */
export interface ContextMenuItemExecuteEvent<T = Untyped> {
  /** The DOM event that ran the item. */
  event: MouseEvent | KeyboardEvent;
  /** The subject. */
  item: T;
  /** The new state of a checkbox or radio. */
  checked?: boolean;
}

/** A `ContextMenuItemExecuteEvent` as the library sends it. */
export interface ContextMenuItemExecuteEventWithItems<T = Untyped> extends ContextMenuItemExecuteEvent<T> {
  /** The records that the menu is about: the `selection`, or else the subject, if any. */
  items: readonly T[];
}

/**
 * One item of a `<context-menu>`; the template is its content. It is itself the {@link ContextMenuItem}
 * that the menu reads, which is why its inputs are plain properties.
 */
@Directive({ selector: 'ng-template[contextMenuItem]' })
export class ContextMenuItemDirective<T = Untyped> implements DoCheck {
  /** Only for its type: the list that subjects come from. It types `let-` variables and `$event.item`. */
  @Input() subjectOf?: Iterable<T> | null;
  /** Makes this a separator. Default: `false`. */
  @Input({ transform: booleanAttribute }) divider = false;
  /** Makes this hold content such as inputs, and never run or close the menu. Default: `false`. */
  @Input({ transform: booleanAttribute }) passive = false;
  /** Whether the item can run. Default: `true`. */
  @Input() enabled: ContextMenuItem<NoInfer<T>>['enabled'] = true;
  /** Whether the item shows. Default: `true`. */
  @Input() visible: ContextMenuItem<NoInfer<T>>['visible'] = true;
  /** With a `selection`, how many records the item is for. Default: its parent's, else `'one'`. */
  @Input() appliesTo: ContextMenuItem['appliesTo'];
  /** How a section's items stand. Default: `'vertical'`. */
  @Input() layout: ContextMenuItem['layout'];
  /** With `withAlternates()`, an item object that takes this one's place while Alt (Option) or Shift is held. */
  @Input() alternate: ContextMenuItem<NoInfer<T>>['alternate'];
  /** The submenu, or a section's items: any source. It gets this menu's subject. */
  @Input() subMenu: ContextMenuSource<NoInfer<T>>;
  /** Makes an item with a submenu a split button: a click runs it, and hovering opens the submenu. Default: `false`. */
  @Input({ transform: booleanAttribute }) split = false;
  /** This item's own `submenuOpenDelay`. */
  @Input() openDelay?: number;
  /** The submenu's options. */
  @Input() childOptions: ContextMenuItem<NoInfer<T>>['childOptions'];
  /** The name for typing, search and toolbars. It is drawn if the template is empty. Default: the text that is drawn. */
  @Input() text: ContextMenuItem<NoInfer<T>>['text'];
  /** A second, muted line. */
  @Input() description: ContextMenuItem<NoInfer<T>>['description'];
  /** More words that search finds the item by. */
  @Input() keywords: ContextMenuItem<NoInfer<T>>['keywords'];
  /** Drawn before the content. */
  @Input() icon: ContextMenuItem<NoInfer<T>>['icon'];
  /** The state of a checkbox or radio. Bind it both ways, or give a function of the subject. */
  @Input() checked: ContextMenuItem<NoInfer<T>>['checked'];
  /** A checkbox shows a dash. */
  @Input() indeterminate: ContextMenuItem<NoInfer<T>>['indeterminate'];
  /** A radio's group: a name, or a signal that holds the chosen `value`. */
  @Input() group: ContextMenuItem['group'];
  /** A radio's value. */
  @Input() value: unknown;
  /** Keys such as `Ctrl+C`. They are only a label, unless `withShortcuts()` makes them run the item. */
  @Input() shortcut: ContextMenuItem<NoInfer<T>>['shortcut'];
  /** A letter that runs the item while the menu is open. */
  @Input() accessKey?: string;
  /** Makes the item a real link. */
  @Input() href: ContextMenuItem<NoInfer<T>>['href'];
  /** Makes the item a link that navigates through the router. It needs `withRouter()`. */
  @Input() route: ContextMenuItem<NoInfer<T>>['route'];
  /** The link's target. */
  @Input() target: ContextMenuItem<NoInfer<T>>['target'];
  /** Makes the item bold, and the first to be highlighted when a key opens the menu. Default: `false`. */
  @Input({ transform: booleanAttribute }) default = false;
  /** Marks an item that cannot be undone. It has a colour of its own, ignores repeated clicks and keys, and its shortcut never acts on another record. Default: `false`. */
  @Input({ transform: booleanAttribute }) destructive = false;
  /** The item's `id`, for `highlight()` and for events. */
  @Input() itemId?: string;
  /** Extra CSS classes. */
  @Input() itemClass: ContextMenuItem<NoInfer<T>>['class'];
  /** The app's own payload. */
  @Input() data: unknown;
  /** A tooltip. */
  @Input() title: ContextMenuItem<NoInfer<T>>['title'];
  /** Extra attributes. */
  @Input() attributes: ContextMenuItem<NoInfer<T>>['attributes'];

  /** The item has run. It is sent within the DOM event, before the menu's `close`. */
  @Output() readonly execute: Emitter<
    ContextMenuItemExecuteEvent<T>,
    ContextMenuItemExecuteEventWithItems<T>
  > = new EventEmitter<Untyped>();
  /** The state that a checkbox or radio should now have. */
  @Output() readonly checkedChange = new EventEmitter<boolean>();

  /** The item's content. */
  readonly template = inject<TemplateRef<ContextMenuTemplateContext<T>>>(TemplateRef);

  readonly #view = inject(ChangeDetectorRef);
  #hasStaleInputs = false;
  private ɵgivenType?: ContextMenuItemType;
  private ɵstaysOpen: ContextMenuItem<T>['keepOpen'];

  constructor() {
    itemsByAnchor.set(this.template.elementRef.nativeElement, this);
    const siblings = contents.get(
      inject(ElementRef, { skipSelf: true, optional: true })?.nativeElement,
    )?.children;
    if (siblings?.add(this)) inject(DestroyRef).onDestroy(() => siblings.delete(this));
  }

  /** Leaves the menu open after the item has run. The bare attribute means `true`. Default: `false`. */
  @Input()
  get keepOpen(): ContextMenuItem<NoInfer<T>>['keepOpen'] {
    return this.ɵstaysOpen;
  }
  set keepOpen(keepOpen: ContextMenuItem<NoInfer<T>>['keepOpen'] | '') {
    this.ɵstaysOpen = keepOpen === '' || keepOpen;
  }

  /** The kind of item. Default: `'radio'` with a `group`, else `'checkbox'` with `checked` or `indeterminate`, else `'command'`. */
  @Input()
  get type(): ContextMenuItemType {
    if (this.divider) return 'separator';
    if (this.passive) return 'passive';
    if (this.ɵgivenType) return this.ɵgivenType;
    if (this.group) return 'radio';
    const hasState = this.checked !== undefined || this.indeterminate !== undefined;
    return hasState || this.checkedChange.observed ? 'checkbox' : 'command';
  }
  set type(type: ContextMenuItemType | undefined) {
    this.ɵgivenType = type;
  }

  /** The same as `itemId`. */
  get id(): string | undefined {
    return this.itemId;
  }

  /** The same as `itemClass`. */
  get class(): ContextMenuItem<T>['class'] {
    return this.itemClass;
  }

  /** The same as `template`. */
  get content(): TemplateRef<unknown> {
    return this.template;
  }

  /** The same as `subMenu`. */
  get children(): ContextMenuSource<T> {
    return this.subMenu;
  }

  /** Tells the template compiler what the `let-` variables are. */
  static ngTemplateContextGuard<T>(
    _: ContextMenuItemDirective<T>,
    context: unknown,
  ): context is ContextMenuTemplateContext<T> {
    return !!context;
  }

  /** Sends `execute`. With no listener the item has no handler, and its content may stand in for one. */
  get click(): ContextMenuItem<T>['click'] {
    if (!this.execute.observed) return undefined;
    return (item, { event, checked, subjects }) =>
      this.execute.emit({
        event: event as MouseEvent | KeyboardEvent,
        item,
        items: subjects,
        ...(checked !== undefined && { checked }),
      });
  }

  /** A subclass that has this hook too must call this one. */
  ngDoCheck(): void {
    this.#hasStaleInputs = false;
  }

  /** @internal */
  ɵmarkInputsStale(): void {
    this.#hasStaleInputs = true;
    this.#view.markForCheck();
  }

  /** @internal Checks the item's own view, unless the app's check has got there. Tells whether the inputs are current. */
  ɵupdateInputs(): boolean {
    try {
      if (this.#hasStaleInputs) this.#view.detectChanges();
      return true;
    } catch {
      // The app's own check reports it.
      return !this.#hasStaleInputs;
    }
  }

  /** @internal Of a radio's siblings, only the one that was checked is told. */
  ɵreportChecked(checked: boolean): void {
    if (checked || this.type === 'checkbox' || this.checked === true) this.checkedChange.emit(checked);
  }
}
