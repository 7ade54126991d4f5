import {
  ChangeDetectorRef,
  Directive,
  type EventEmitter,
  inject,
  Input,
  type OnDestroy,
  Output,
  untracked,
} from '@angular/core';
import { openFromCode } from '../core/code-request';
import { Recheck } from '../core/recheck';
import { ancestry } from '../dom/tree';
import type { ContextMenuEvent } from '../model/events';
import type { Untyped } from '../model/item';
import type { ContextMenuOptions } from '../model/options';
import { APP_SETTINGS } from '../model/settings';
import type { ContextMenuSource } from '../model/source';
import { validateOptions } from '../validation/options';
import { DirectiveTrigger } from './directive-trigger';
import { contextsOf, matchWithin, reachedFrom, settingsOf } from './trigger';
import { TriggerRegistry } from './trigger-registry';

/** Options for the menu's records, or for the subject's type if that is known and narrower. */
type TriggerOptions<T, M> =
  ContextMenuOptions<M> | ContextMenuOptions<unknown extends T ? M : NonNullable<T>>;

/**
 * Opens a menu on its element. A list may have one on every row, so it holds as little as it can:
 * no listener, plain inputs, and outputs that exist only once they are bound.
 *
 * `T` is the type of the subject, and `M` that of the menu's records, which the subject and the options must fit.
 * A template infers both. With one type for the two, an untyped menu would make the outputs' subject untyped too.
 */
@Directive({ selector: '[contextMenu]', exportAs: 'contextMenu' })
export class ContextMenuDirective<
  T extends M | null | undefined = Untyped,
  M = Untyped,
> implements OnDestroy {
  readonly #trigger: DirectiveTrigger = new DirectiveTrigger(this);
  readonly #registry = inject(TriggerRegistry);
  #subject!: T;
  #source: ContextMenuSource;
  #options?: ContextMenuOptions | null;

  constructor() {
    this.#registry.add(this.#trigger);
    this.#registry.prepare(this.#trigger, inject(APP_SETTINGS));
  }

  /** What the menu is about. Read when the menu opens. A trigger that does not bind it stands for the selection. */
  @Input()
  get contextMenuSubject(): T {
    return this.#subject;
  }
  set contextMenuSubject(subject: T) {
    this.#subject = subject;
    this.#trigger.hasSubject = true;
  }

  /** The menu. Read when the menu opens. */
  @Input()
  get contextMenu(): ContextMenuSource<M> {
    return this.#source;
  }
  set contextMenu(source: ContextMenuSource) {
    const { injector } = this.#trigger;
    this.#source = source;
    // A @ViewChild gets its value after this binding, and nothing else would check an OnPush view again.
    if (source === undefined) injector.get(Recheck).add(injector.get(ChangeDetectorRef));
  }

  /** Options for this trigger and its menu. */
  @Input()
  get contextMenuOptions(): ContextMenuOptions<NoInfer<M>> | null | undefined {
    return this.#options;
  }
  set contextMenuOptions(options: TriggerOptions<T, M> | null | undefined) {
    validateOptions('[contextMenuOptions]', options);
    this.#options = options;
    this.#registry.prepare(this.#trigger, settingsOf(this.#trigger));
  }

  /** The menu is about to open, by any gesture. State set here shows in it, and `preventDefault()` stops it. */
  @Output()
  get contextMenuOpening(): EventEmitter<ContextMenuEvent<T>> {
    return this.#trigger.output('opening');
  }

  /** The menu is on screen. */
  @Output()
  get contextMenuOpened(): EventEmitter<ContextMenuEvent<T>> {
    return this.#trigger.output('opened');
  }

  /** The menu has closed. The event has the `reason`. */
  @Output()
  get contextMenuClosed(): EventEmitter<ContextMenuEvent<T>> {
    return this.#trigger.output('closed');
  }

  /** Opens the menu: at the event's coordinates if it has some, else at the element. */
  open(event?: Event): void {
    const trigger = this.#trigger;
    const settings = settingsOf(trigger);
    const { selector } = settings;
    const path = ancestry(event?.target as Node | undefined);
    const element = (selector && matchWithin(trigger.element, path, selector)) || trigger.element;
    const match = { trigger, settings, node: element, element };
    const around = this.#registry.matchesOn(ancestry(element));
    const outer = around.slice(around.findIndex((other) => other.trigger === trigger) + 1);
    openFromCode(this.#registry.opener, {
      contexts: contextsOf([match, ...reachedFrom(match, outer)]),
      event,
      options: this.#options,
      owner: trigger,
    });
  }

  /** Closes the menu, if it is this trigger's. */
  close(): void {
    const { active } = this.#registry.state;
    if (active?.request.owner === this.#trigger) active.close('api');
  }

  /** Whether this trigger's menu is open. It reads a signal, so a template that calls it stays current. */
  isOpen(): boolean {
    this.#trigger.trackOpenState();
    return untracked(this.#registry.state.current)?.request.owner === this.#trigger;
  }

  ngOnDestroy(): void {
    this.#registry.remove(this.#trigger);
  }
}
