import { ElementRef, EventEmitter, inject, Injector } from '@angular/core';
import type { ContextMenuEvent } from '../model/events';
import type { Untyped } from '../model/item';
import { Revision } from '../model/revision';
import type { Trigger } from './trigger';

type Bindings = Pick<Trigger, 'contextMenu' | 'contextMenuSubject' | 'contextMenuOptions'>;

/**
 * What the library knows of a `[contextMenu]`. It is apart from the directive, since apps extend that,
 * and a member of theirs would replace one of the same name.
 */
export class DirectiveTrigger implements Trigger {
  readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  readonly injector = inject(Injector);
  hasSubject = false;
  readonly #bindings: Bindings;
  /** Changes as this trigger's menu opens and closes, so that other rows' views are left alone. */
  #openState?: Revision;
  #outputs?: Partial<Record<ContextMenuEvent['type'], EventEmitter<Untyped>>>;

  constructor(bindings: Bindings) {
    this.#bindings = bindings;
  }

  get contextMenu(): unknown {
    return this.#bindings.contextMenu;
  }

  get contextMenuSubject(): unknown {
    return this.#bindings.contextMenuSubject;
  }

  get contextMenuOptions(): Trigger['contextMenuOptions'] {
    return this.#bindings.contextMenuOptions;
  }

  /** The output for a type of event, which is made on first use. */
  output(type: ContextMenuEvent['type']): EventEmitter<Untyped> {
    this.#outputs ??= {};
    this.#outputs[type] ??= new EventEmitter();
    return this.#outputs[type];
  }

  /** Has the caller run again when this trigger's menu opens or closes. */
  trackOpenState(): void {
    this.#openState ??= new Revision();
    this.#openState.track();
  }

  emit(event: ContextMenuEvent): void {
    if (event.type === 'opened' || event.type === 'closed') this.#openState?.bump();
    this.#outputs?.[event.type]?.emit(event);
  }

  watches(type: ContextMenuEvent['type']): boolean {
    return !!this.#outputs?.[type];
  }
}
