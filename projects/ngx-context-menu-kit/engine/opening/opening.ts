import { type EnvironmentInjector, isSignal, untracked } from '@angular/core';
import {
  type ActiveMenu,
  APP_SETTINGS,
  builderRevision,
  type CloseContextMenuEvent,
  type ContextMenuCloseReason,
  type ContextMenuEvent,
  type ContextMenuRef,
  isFunction,
  type ItemContext,
  listen,
  type MenuDefinition,
  MenuEvents,
  MenuState,
  type OpenRequest,
  Recheck,
  REPORT_ERROR,
  type Settings,
} from 'ngx-context-menu-kit/front';
import {
  ChangeDetection,
  isHeard,
  type RenderWatch,
  settingsAtOnce,
  type SignalTracker,
  trackSignals,
  withRecords,
} from 'ngx-context-menu-kit/items';
import { RowList } from 'ngx-context-menu-kit/rows';
import { Subscription } from 'rxjs';
import { isFromKeyboard } from '../dom/event-source';
import { windowsAround } from '../dom/frames';
import type { Extension, MenuHandle } from '../input/menu-handle';
import { watchInput } from '../input/watch-input';
import type { Level } from '../levels/level';
import { LevelChain } from '../levels/level-chain';
import { Stage } from '../levels/stage';
import { outlineOf } from '../panel/outline';
import { type Announce, announcerOf } from './announcer';
import { extendersOf, TOOLS } from './extension';
import { createRef } from './menu-ref';
import { PANEL_VIEWS } from './panel-host';
import { Picks } from './picks';
import { markOpen } from './trigger-state';

/** One opening, from the `opening` event to `closed`. */
export class Opening implements ActiveMenu, MenuHandle {
  readonly ref: ContextMenuRef;
  readonly announce: Announce;
  readonly picks = new Picks(this);
  readonly lifetime = new Subscription();
  state: 'opening' | 'open' | 'closed' = 'opening';
  context: ItemContext;
  chain!: LevelChain;
  extensions: Extension[] = [];

  readonly #app: MenuState;
  readonly #events: MenuEvents;
  readonly #changes: ChangeDetection;
  readonly #recheck: Recheck;
  #renders?: RenderWatch;
  /** Follows the signals that the last pass read outside any answer, such as those of `selection` and `texts`. */
  #signals?: SignalTracker;
  #root?: RowList;
  #windows?: Window[];
  #isAsking = false;
  #defersUpdate = false;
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
    this.#changes = injector.get(ChangeDetection);
    this.announce = announcerOf(this, injector);
    this.#recheck = injector.get(Recheck);
    [this.context] = request.contexts();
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
    return this.context.trigger;
  }

  get isRunning(): boolean {
    return !!this.picks.execution;
  }

  get settings(): Settings {
    return this.#root?.settings ?? settingsAtOnce(this.context);
  }

  /** Whether the app hears of a step, in the root level or in the one with these settings. */
  isHeard(type: ContextMenuEvent['type'], settings: Settings = this.settings): boolean {
    return isHeard(type, this.#events, this.request.owner, settings);
  }

  /** Sends `opening`, and tells whether the menu may go on. */
  ask(): boolean {
    this.context = this.#withRecords(this.request.contexts()[0]);
    const { defaultPrevented } = this.announce('opening', this.request.event);
    return !defaultPrevented && this.state === 'opening';
  }

  /** Resolves the source and shows it. Gives false if it is empty, and throws if it is wrong. */
  show(): boolean {
    const { request } = this;
    const asked = request.contexts().map((context) => this.#withRecords(context));
    [this.context] = asked;
    const settings = this.context.injector.get(APP_SETTINGS);
    const surroundings: Partial<ItemContext> = {
      event: request.event,
      menu: this.ref,
      features: settings.features,
      report: this.#injector.get(REPORT_ERROR),
      changed: () => this.#renders?.request(),
    };
    const contexts = asked.map((context) => Object.assign(context, surroundings));
    const root = new RowList(contexts, settings, request.options);
    this.#root?.stop();
    this.#root = root;
    // The app may note the row in a source function.
    const callsApp = contexts.some(({ source }) => isFunction(source) && !isSignal(source));
    // The trigger's own last: a `<context-menu>` that an outer trigger shares has the newest subject as its `item`.
    this.#changes.inside(() => [...root.sources].reverse().forEach((source) => source.update()), callsApp);
    root.arrange();
    if (this.state === 'closed' || this.#hasNothingToShow(root)) return false;

    this.state = 'open';
    this.#changes.inside(() => this.#attach(root), outlineOf(root.rows).hasWidgets);
    this.#app.current.set(this);
    const { event, anchorElement } = request;
    for (const source of root.sources) source.reportOpened(event, anchorElement);
    if (this.state === 'open') this.announce('opened', event);
    const [level] = this.chain.levels;
    if (this.state === 'open' && this.chain.takesFocus && isFromKeyboard(event) && !level.cursor.active) {
      this.chain.highlight(level, level.cursor.initial, event, true);
    }
    for (const extension of this.extensions) if (this.state === 'open') extension.opened?.();
    return true;
  }

  /** Runs what may check the app, and then reads and draws every level once. */
  updateAfter<T>(run: () => T): T {
    this.#defersUpdate = true;
    try {
      return run();
    } finally {
      this.#defersUpdate = false;
      this.#changes.inside(() => this.#update(), false);
    }
  }

  #update(): void {
    if (this.state !== 'open' || this.#defersUpdate) return;
    const read = (): void => {
      this.#read();
      builderRevision.track();
      untracked(() => this.#draw());
    };
    const before = this.#signals;
    this.#signals = trackSignals(read, () => this.#renders?.request());
    before?.stop();
    if (this.state !== 'open') this.#signals.stop();
  }

  close(reason: ContextMenuCloseReason, event?: Event, given?: CloseContextMenuEvent): void {
    if (this.state === 'opening') return this.abandon();
    const isForced = reason === 'replaced' || reason === 'destroyed';
    if (this.state === 'closed' || (this.#isAsking && !isForced)) return;
    untracked(() => {
      // An action that closes, replaces or destroys its own menu has still run.
      const { execution } = this.picks;
      execution?.report();
      const [why, cause] = execution ? (['execute', execution.event] as const) : [reason, event];
      if (this.state === 'open' && !this.#isAsking) {
        this.#isAsking = true;
        const { defaultPrevented } = this.announce('closing', cause, undefined, execution?.path, why);
        this.#isAsking = false;
        if (defaultPrevented && !isForced) return;
      }
      if (this.state === 'open') this.#finish(why, cause, given, !isForced);
    });
  }

  closeSubmenu(event?: Event): boolean {
    return this.state === 'open' && this.chain.closeSubmenu(event);
  }

  on<E extends Event>(types: string, handler: (event: E) => void): void {
    for (const view of (this.#windows ??= windowsAround(this.trigger)))
      this.lifetime.add(listen(view, types, handler));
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
    for (const { rowList } of this.chain.levels) for (const source of rowList.sources) source.restart();
    this.#renders?.request();
  }

  /** Takes the sources that the triggers have been given since the menu was shown. */
  followSources(bound: ItemContext[]): void {
    this.#root?.sources.forEach((source, index) => source.follow(bound[index].source));
    this.#renders?.request();
  }

  #withRecords(context: ItemContext): ItemContext {
    return withRecords(context, this.request.gesture?.isShortcut ? 'selection' : 'row');
  }

  #read(): void {
    const contexts = (this.#root as RowList).sources.map(({ context }) => context);
    for (const context of contexts) {
      context.look = (context.look ?? 0) + 1;
      context.records?.refresh();
    }
    const hasLostSubject = contexts.some(({ records }) => records?.hasLostSubject);
    if (hasLostSubject) this.close('destroyed');
    else this.chain.read();
  }

  #hasNothingToShow({ isEmpty, isDisabled, settings }: RowList): boolean {
    return isEmpty && (isDisabled || (settings.emptyText === undefined && !settings.searchSource));
  }

  #attach(root: RowList): void {
    const { request, lifetime, trigger } = this;
    const injector = this.#injector;
    const { gesture, event } = request;
    const extenders = extendersOf(root.settings);
    let watchLevel: ((level: Level) => void) | undefined;
    const stage = new Stage(injector, request, root);
    const chain = (this.chain = new LevelChain(stage, injector.get(PANEL_VIEWS), {
      announce: this.announce,
      levelShown: (level) =>
        this.#changes.outside(() => {
          (watchLevel ??= watchInput(this))(level);
          for (const extension of this.extensions) extension.levelShown?.(level);
        }),
    }));
    chain.takesFocus = !gesture?.isPassive || event?.type === 'keydown';
    this.extensions = this.#changes.outside(() =>
      extenders.flatMap((extend) => extend(this, root, TOOLS) ?? []),
    );

    const { cursor, panel } = chain.show(root);
    if (chain.takesFocus) cursor.focus();
    lifetime.add(markOpen(trigger, request.button, panel.id));
    this.#renders = this.#changes.watch(() => this.#update());
    lifetime.add(() => {
      this.#renders?.stop();
      this.#renders = undefined;
      this.#signals?.stop();
    });
  }

  #stepDown(): void {
    this.#app.active = undefined;
    untracked(() => this.#app.current.set(null));
  }

  #draw(): void {
    const root = this.#root as RowList;
    if (this.state !== 'open') return;
    if (root.definition?.isDestroyed) return this.close('destroyed');
    this.chain.draw();
    for (const extension of this.extensions) extension.updated?.();
    this.picks.updated();
    if (this.#hasNothingToShow(root) && !this.#wasEmpty) this.close('api');
    this.#wasEmpty = root.isEmpty;
  }

  #finish(
    reason: ContextMenuCloseReason,
    event: Event | undefined,
    given: CloseContextMenuEvent | undefined,
    animates: boolean,
  ): void {
    const { chain } = this;
    const execution = this.picks.execution;
    this.state = 'closed';
    this.lifetime.unsubscribe();
    this.chain.giveFocusBack();
    const levels = [...chain.levels].reverse();
    this.#onExit(this.#changes.outside(() => chain.exit(animates)));
    this.#stepDown();

    const cause = event as MouseEvent | undefined;
    const result: CloseContextMenuEvent = execution
      ? {
          eventType: 'execute',
          event: cause,
          item: execution.path.context.subject,
          menuItem: execution.path.item,
        }
      : (given ?? { eventType: 'cancel', event: cause });
    const definitions = levels.map(({ rowList }) => rowList.definition);
    for (const level of levels) chain.reportClosed(level, result);
    const { closings } = this.#events;
    if (closings.observed) this.#changes.inside(() => closings.next(result));
    this.announce('closed', event, undefined, execution?.path, reason);
    this.#settle(result);

    // Being replaced or destroyed can come in the middle of change detection, past the views that the handlers changed.
    if (!animates) for (const definition of definitions) this.#recheck.add(definition);
  }
}
