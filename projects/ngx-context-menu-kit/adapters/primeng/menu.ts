import { DestroyRef, DOCUMENT, inject, Injector, NgZone } from '@angular/core';
import type { ContextMenuOptions, ContextMenuRef, ContextMenuSource } from 'ngx-context-menu-kit';
import {
  APP_SETTINGS,
  applyOptions,
  demand,
  isFunction,
  isRecord,
  listen,
  markForCheck,
  REPORT_ERROR,
  type Settings,
  validateSource,
} from 'ngx-context-menu-kit/private/front';
import { ContextMenuService } from 'ngx-context-menu-kit/lazy';
import { isEvent, ShowCall, type ShowEvent } from './call';
import { isModel } from './model';
import { addRowGestures } from './row-gestures';
import type { PrimeNgMenu } from './types';

/**
 * Stands in for `p-contextMenu`, also as the `[contextMenu]` of `p-table`, `p-tree` and `p-treetable`. The subject is
 * the row's record or node. Call it in an injection context.
 */
export function injectPrimeNgMenu(source: ContextMenuSource, options?: ContextMenuOptions): PrimeNgMenu {
  validateSource(source);
  return new StandIn(source, options ?? {}).menu;
}

class StandIn {
  readonly menu: PrimeNgMenu = Object.assign(() => null, {
    show: (event: ShowEvent) => this.#show(event),
    toggle: (event: ShowEvent) => this.#toggle(event),
    hide: () => this.#hide(),
  });

  readonly #service = inject(ContextMenuService);
  readonly #injector = inject(Injector);
  readonly #report = inject(REPORT_ERROR);
  readonly #lifetime = inject(DestroyRef);
  readonly #source: ContextMenuSource;
  readonly #options: ContextMenuOptions;
  /** The latest call of `show()`, until its menu has closed. */
  #call?: ShowCall;
  #isWanted = false;
  #ref: ContextMenuRef | null = null;
  /** What the latest press went through, if the menu was open when it began. */
  #pressedWhileOpen: EventTarget[] = [];

  constructor(source: ContextMenuSource, options: ContextMenuOptions) {
    this.#source = source;
    this.#options = options;
    addRowGestures(this.menu, options);
    const window = inject(DOCUMENT).defaultView;
    const stopListening = inject(NgZone).runOutsideAngular(() =>
      listen(window, 'pointerdown keydown', (event) => this.#notePress(event)),
    );
    this.#lifetime.onDestroy(stopListening);
    this.#lifetime.onDestroy(() => this.#hide());
  }

  #show(event: ShowEvent): void {
    demand('show()', ['an event, or { pageX, pageY }', isRecord], event);
    event.preventDefault?.();
    event.stopPropagation?.();
    const call = new ShowCall(event);
    this.#call = call;
    this.#isWanted = true;
    this.#open(call).catch(this.#report);
  }

  /** The press of a second click on a button has closed the menu by the time that the button hears the click. */
  #toggle(event: ShowEvent): void {
    demand('toggle()', ['an event, or { pageX, pageY }', isRecord], event);
    const isSecondClick =
      isEvent(event) && event.type === 'click' && this.#pressedWhileOpen.includes(event.composedPath()[0]);
    this.#pressedWhileOpen = [];
    if (this.#isWanted || isSecondClick) this.#hide();
    else this.#show(event);
  }

  #hide(): void {
    this.#isWanted = false;
    this.#ref?.close();
  }

  #notePress(event: Event): void {
    const isPressWhileOpen = event.type === 'pointerdown' && this.#isWanted;
    this.#pressedWhileOpen = isPressWhileOpen ? event.composedPath() : [];
  }

  async #open(call: ShowCall): Promise<void> {
    try {
      await call.handlersDone();
      if (!this.#isWanted || this.#call !== call) return;
      const settings = applyOptions(this.#injector.get(APP_SETTINGS), this.#options);
      this.#ref = this.#service.open(this.#source, {
        // As in PrimeNG, a model opens even while it is empty, since the app may be fetching the row's items.
        emptyText: isModel(this.#source) ? emptyTextOf(settings) : undefined,
        ...call.position(),
        ...this.#options,
        ...call.subject(settings),
      });
      await this.#ref?.closed;
    } finally {
      // A menu that another row's has replaced must not clear that row's selection.
      if (this.#call === call) this.#end();
    }
  }

  #end(): void {
    this.#call = undefined;
    this.#isWanted = false;
    if (this.#lifetime.destroyed) return;
    this.menu.hideCallback?.();
    markForCheck(this.#injector);
  }
}

function emptyTextOf({ emptyText, allTexts }: Settings): string {
  const words = allTexts.map((texts) => (isFunction(texts) ? texts() : texts)?.empty);
  return emptyText ?? words.filter((word) => word !== undefined).at(-1) ?? 'Empty';
}
