import { type EnvironmentInjector, untracked } from '@angular/core';
import {
  type ActiveMenu,
  APP_SETTINGS,
  applyOptions,
  type CloseContextMenuEvent,
  type ContextMenuCloseReason,
  type ContextMenuRef,
  DeclaredMenus,
  listen,
  type MenuDefinition,
  MenuEvents,
  MenuState,
  type OpenRequest,
  type Origin,
  Recheck,
  REPORT_ERROR,
  Revision,
  type Settings,
} from 'ngx-context-menu-kit/front';
import { type Row, RowList, SourceRows } from 'ngx-context-menu-kit/rows';
import { Subscription } from 'rxjs';
import { AppZone } from '../dom/app-zone';
import { isFromKeyboard } from '../dom/event-source';
import { windowsAround } from '../dom/frames';
import type { Extension, MenuHandle } from '../input/menu-handle';
import { watchInput } from '../input/watch-input';
import type { Level } from '../levels/level';
import { LevelChain } from '../levels/level-chain';
import { Stage } from '../levels/stage';
import { Announcer } from './announcer';
import { extendersOf, TOOLS } from './extension';
import { keepLive } from './live-updates';
import { createRef } from './menu-ref';
import { runAction } from './run-action';
import { markOpen } from './trigger-state';

interface Execution {
  level: Level;
  row: Row;
  event: Event;
  isReported?: boolean;
}

/** One opening, from the `opening` event to `closed`. */
export class Opening implements ActiveMenu, MenuHandle {
  readonly ref: ContextMenuRef;
  readonly announcer: Announcer;
  readonly lifetime = new Subscription();
  state: 'opening' | 'open' | 'closed' = 'opening';
  origin: Origin;
  chain!: LevelChain;
  extensions: Extension[] = [];

  readonly #app: MenuState;
  readonly #events: MenuEvents;
  readonly #zone: AppZone;
  readonly #recheck: Recheck;
  readonly #revision = new Revision();
  #root?: RowList;
  #windows?: Window[];
  #execution?: Execution;
  #isAsking = false;
  #wasEmpty = false;
  #settle!: (result: CloseContextMenuEvent) => void;
  readonly #injector: EnvironmentInjector;
  readonly #onExit: (finish: () => void) => void;

  /** `onExit` gets the way to cut the closing animation short. */
  constructor(
    readonly request: OpenRequest,
    injector: EnvironmentInjector,
    onExit: (finish: () => void) => void,
  ) {
    this.#injector = injector;
    this.#onExit = onExit;
    this.#app = injector.get(MenuState);
    this.#events = injector.get(MenuEvents);
    this.#zone = injector.get(AppZone);
    this.announcer = new Announcer(this, injector);
    this.#recheck = injector.get(Recheck);
    [this.origin] = request.origins();
    const ref = createRef(this, new Promise((resolve) => (this.#settle = resolve)));
    this.ref = request.adopt?.(ref) ?? ref;
  }

  get definition(): MenuDefinition | undefined {
    return this.state === 'open' ? this.#root?.definition : undefined;
  }

  get takesFocus(): boolean {
    return this.state === 'open' && this.chain.takesFocus;
  }

  get trigger(): Element | undefined {
    return this.origin.trigger;
  }

  get isRunning(): boolean {
    return !!this.#execution;
  }

  /** Before the source is resolved, these hold the menu's own options only if the source shows them at once. */
  get settings(): Settings {
    if (this.#root) return this.#root.settings;
    const own = this.#injector.get(DeclaredMenus).peek(this.origin.source)?.options?.();
    return applyOptions(applyOptions(this.origin.injector.get(APP_SETTINGS), own), this.request.options);
  }

  /** Sends `opening`, and tells whether the menu may go on. */
  ask(): boolean {
    const { defaultPrevented } = this.announcer.emit('opening', this.request.event);
    return !defaultPrevented && this.state === 'opening';
  }

  /** Resolves the source and shows it. Gives false if it is empty, and throws if it is wrong. */
  show(): boolean {
    const { request } = this;
    const origins = request.origins();
    [this.origin] = origins;
    const sources = origins.map((origin) => this.#sectionFor(origin));
    const root = (this.#root = new RowList(sources, this.origin.injector.get(APP_SETTINGS), request.options));
    for (const section of sources) section.update();
    root.arrange();
    if (this.state === 'closed' || this.#hasNothingToShow(root)) return false;

    this.state = 'open';
    this.#attach(root);
    this.#app.current.set(this);
    const { event, anchorElement } = request;
    for (const section of sources) section.reportOpened(event, anchorElement);
    if (this.state === 'open') this.announcer.emit('opened', event);
    const [level] = this.chain.levels;
    if (this.state === 'open' && this.chain.takesFocus && isFromKeyboard(event) && !level.cursor.active) {
      this.chain.highlight(level, level.cursor.initial, event, true);
    }
    return true;
  }

  run(level: Level, row: Row, event: Event, home = level.rowList.view?.homeOf(row)): void {
    if (this.state !== 'open' || this.#execution) return;
    this.#zone.inside(() => {
      const keepsOpen = row.keepsOpen();
      this.#execution = { level, row, event };
      if (!keepsOpen) this.chain.giveFocusBack();
      const staysOpen = runAction(home ?? level.rowList, row, event, keepsOpen);
      this.announcer.markView(row.scope);
      this.#reportExecuted();
      if (!staysOpen) this.close('execute', event);
      this.#execution = undefined;
      if (this.state !== 'open') return;
      this.chain.takeFocusAgain();
      this.#revision.bump();
    });
  }

  close(reason: ContextMenuCloseReason, event?: Event, given?: CloseContextMenuEvent): void {
    if (this.state === 'opening') return this.abandon();
    const isForced = reason === 'replaced' || reason === 'destroyed';
    if (this.state === 'closed' || (this.#isAsking && !isForced)) return;
    // Being destroyed can come in a tick.
    if (reason === 'destroyed') this.#zone.postponeCheck();
    untracked(() =>
      this.#zone.inside(() => {
        // An action that closes, replaces or destroys its own menu has still run.
        const execution = this.#execution;
        this.#reportExecuted();
        const [why, cause] = execution ? (['execute', execution.event] as const) : [reason, event];
        if (this.state === 'open' && !this.#isAsking) {
          this.#isAsking = true;
          const { defaultPrevented } = this.announcer.emit('closing', cause, undefined, execution?.row, why);
          this.#isAsking = false;
          if (defaultPrevented && !isForced) return;
        }
        if (this.state === 'open') this.#finish(why, cause, given, !isForced);
      }),
    );
  }

  closeSubmenu(event?: Event): boolean {
    return this.state === 'open' && this.chain.closeSubmenu(event);
  }

  on<E extends Event>(types: string, handler: (event: E) => void): void {
    for (const view of (this.#windows ??= windowsAround(this.trigger)))
      for (const type of types.split(' ')) this.lifetime.add(listen(view, type, handler));
  }

  /** Ends an opening that showed nothing. */
  abandon(): void {
    if (this.state === 'closed') return;
    this.state = 'closed';
    this.lifetime.unsubscribe();
    this.chain?.exit(false);
    this.#root?.stop();
    this.#stepDown();
    this.#settle({ eventType: 'cancel' });
  }

  reposition(): void {
    if (this.state !== 'open') return;
    this.chain.stage.measure();
    this.chain.place(true);
  }

  refresh(): void {
    for (const { rowList } of this.chain.levels) for (const section of rowList.sources) section.restart();
    this.#revision.bump();
  }

  #sectionFor({ source, subject, trigger, injector }: Origin): SourceRows {
    return new SourceRows(source, {
      subject,
      injector,
      context: { event: this.request.event, trigger, menu: this.ref },
      menus: this.#injector.get(DeclaredMenus),
      report: this.#injector.get(REPORT_ERROR),
      changed: () => this.#revision.bump(),
    });
  }

  #hasNothingToShow({ isEmpty, isDisabled, settings }: RowList): boolean {
    return isEmpty && (isDisabled || settings.emptyText === undefined);
  }

  #attach(root: RowList): void {
    const { request, lifetime, trigger } = this;
    const injector = this.#injector;
    const { gesture, event } = request;
    const extenders = extendersOf(root.settings);
    let watchLevel: ((level: Level) => void) | undefined;
    const chain = (this.chain = new LevelChain(new Stage(injector, request, root), {
      emit: (...step) => this.announcer.emit(...step),
      levelShown: (level) =>
        this.#zone.outside(() => {
          (watchLevel ??= watchInput(this))(level);
          for (const extension of this.extensions) extension.levelShown?.(level);
        }),
    }));
    chain.takesFocus = !gesture?.isPassive || event?.type === 'keydown';
    this.extensions = this.#zone.outside(() =>
      extenders.flatMap((extend) => extend(this, root, TOOLS) ?? []),
    );

    const { cursor, panel } = chain.show(root);
    if (chain.takesFocus) cursor.focus();
    lifetime.add(markOpen(trigger, gesture?.isButton ? panel.id : undefined));
    lifetime.add(
      keepLive(
        injector,
        this.#revision,
        () => chain.read(),
        () => this.#draw(root),
      ),
    );
  }

  #stepDown(): void {
    this.#app.active = undefined;
    untracked(() => this.#app.current.set(null));
  }

  #draw(root: RowList): void {
    if (this.state !== 'open') return;
    if (root.definition?.isDestroyed) return this.close('destroyed');
    this.chain.draw();
    if (this.#hasNothingToShow(root) && !this.#wasEmpty) this.close('api');
    this.#wasEmpty = root.isEmpty;
  }

  #reportExecuted(): void {
    const execution = this.#execution;
    if (!execution || execution.isReported) return;
    execution.isReported = true;
    this.announcer.emit('executed', execution.event, execution.level, execution.row);
  }

  #finish(
    reason: ContextMenuCloseReason,
    event: Event | undefined,
    given: CloseContextMenuEvent | undefined,
    animates: boolean,
  ): void {
    const { chain } = this;
    const execution = this.#execution;
    this.state = 'closed';
    this.lifetime.unsubscribe();
    this.chain.giveFocusBack();
    const levels = [...chain.levels].reverse();
    this.#onExit(this.#zone.outside(() => chain.exit(animates)));
    this.#stepDown();

    const cause = event as MouseEvent | undefined;
    const result: CloseContextMenuEvent = execution
      ? {
          eventType: 'execute',
          event: cause,
          item: execution.row.scope.subject,
          menuItem: execution.row.item,
        }
      : (given ?? { eventType: 'cancel', event: cause });
    const definitions = levels.map(({ rowList }) => rowList.definition);
    for (const level of levels) chain.reportClosed(level, result);
    this.#events.closings.next(result);
    this.announcer.emit('closed', event, undefined, execution?.row, reason);
    this.#settle(result);

    // Being replaced or destroyed can come in the middle of change detection, past the views that the handlers changed.
    if (!animates) for (const definition of definitions) this.#recheck.add(definition);
  }
}
