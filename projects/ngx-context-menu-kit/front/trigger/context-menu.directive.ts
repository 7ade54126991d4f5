import {
  ChangeDetectorRef,
  Directive,
  ElementRef,
  EventEmitter,
  inject,
  Injector,
  Input,
  type OnDestroy,
  Output,
  untracked,
} from '@angular/core';
import { openFromCode } from '../core/code-request';
import { Recheck } from '../core/recheck';
import { ancestry } from '../dom/tree';
import type { Emitter } from '../model/emitter';
import type { ContextMenuEvent, ContextMenuEventWithSubjects } from '../model/events';
import type { Untyped } from '../model/item';
import type { ContextMenuOptions } from '../model/options';
import { Revision } from '../model/revision';
import { APP_SETTINGS } from '../model/settings';
import type { ContextMenuSource } from '../model/source';
import { validateOptions } from '../validation/options';
import { contextOf, matchWithin, settingsOf } from './trigger';
import { TriggerRegistry } from './trigger-registry';

/**
 * Opens a menu on its element. A list may have one on every row, so it holds as little as it can:
 * no listener, plain inputs, and outputs that exist only once they are bound.
 */
@Directive({ selector: '[contextMenu]', exportAs: 'contextMenu' })
export class ContextMenuDirective<T = Untyped> implements OnDestroy {
  /** What the menu is about. Read when the menu opens. */
  @Input() contextMenuSubject!: T;

  /** @internal */
  readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  /** @internal */
  readonly injector = inject(Injector);
  readonly #registry = inject(TriggerRegistry);
  #source: ContextMenuSource;
  #options?: ContextMenuOptions | null;
  /** Changes as this trigger's menu opens and closes, so that other rows' views are left alone. */
  #openState?: Revision;
  #outputs?: Partial<
    Record<ContextMenuEvent['type'], Emitter<ContextMenuEvent<T>, ContextMenuEventWithSubjects<T>>>
  >;

  constructor() {
    this.#registry.add(this);
    this.#registry.prepare(this, inject(APP_SETTINGS));
  }

  /** The menu. Read when the menu opens. */
  @Input()
  get contextMenu(): ContextMenuSource {
    return this.#source;
  }
  set contextMenu(source: ContextMenuSource) {
    this.#source = source;
    // A @ViewChild gets its value after this binding, and nothing else would check an OnPush view again.
    if (source === undefined) this.injector.get(Recheck).add(this.injector.get(ChangeDetectorRef));
  }

  /** Options for this trigger and its menu. */
  @Input()
  get contextMenuOptions(): ContextMenuOptions | null | undefined {
    return this.#options;
  }
  set contextMenuOptions(options: ContextMenuOptions | null | undefined) {
    validateOptions('[contextMenuOptions]', options);
    this.#options = options;
    this.#registry.prepare(this, settingsOf(this));
  }

  /** The menu is about to open, by any gesture. State set here shows in it, and `preventDefault()` stops it. */
  @Output()
  get contextMenuOpening(): Emitter<ContextMenuEvent<T>, ContextMenuEventWithSubjects<T>> {
    return this.#output('opening');
  }

  /** The menu is on screen. */
  @Output()
  get contextMenuOpened(): Emitter<ContextMenuEvent<T>, ContextMenuEventWithSubjects<T>> {
    return this.#output('opened');
  }

  /** The menu has closed. The event has the `reason`. */
  @Output()
  get contextMenuClosed(): Emitter<ContextMenuEvent<T>, ContextMenuEventWithSubjects<T>> {
    return this.#output('closed');
  }

  /** Opens the menu: at the event's coordinates if it has some, else at the element. */
  open(event?: Event): void {
    const settings = settingsOf(this);
    const { selector } = settings;
    const path = ancestry(event?.target as Node | undefined);
    const element = (selector && matchWithin(this.element, path, selector)) || this.element;
    const context = contextOf({ trigger: this, settings, node: element, element });
    openFromCode(this.#registry.opener, {
      contexts: () => [context()],
      event,
      options: this.#options,
      owner: this,
    });
  }

  /** Closes the menu, if it is this trigger's. */
  close(): void {
    const { active } = this.#registry.state;
    if (active?.request.owner === this) active.close('api');
  }

  /** Whether this trigger's menu is open. It reads a signal, so a template that calls it stays current. */
  isOpen(): boolean {
    (this.#openState ??= new Revision()).track();
    return untracked(this.#registry.state.current)?.request.owner === this;
  }

  ngOnDestroy(): void {
    this.#registry.remove(this);
  }

  /** @internal */
  emit(event: ContextMenuEventWithSubjects<T>): void {
    if (event.type === 'opened' || event.type === 'closed') this.#openState?.bump();
    this.#outputs?.[event.type]?.emit(event);
  }

  /** @internal */
  watchesOpening(): boolean {
    return !!this.#outputs?.opening;
  }

  #output(type: ContextMenuEvent['type']): Emitter<ContextMenuEvent<T>, ContextMenuEventWithSubjects<T>> {
    return ((this.#outputs ??= {})[type] ??= new EventEmitter<Untyped>());
  }
}
