import { type EnvironmentInjector, untracked } from '@angular/core';
import {
  type ActiveMenu,
  APP_SETTINGS,
  type CloseContextMenuEvent,
  type ContextMenuCloseReason,
  type ContextMenuEvent,
  type ContextMenuRef,
  type ItemContext,
  listen,
  type MenuDefinition,
  MenuEvents,
  MenuState,
  type OpenRequest,
  REPORT_ERROR,
  type Settings,
} from 'ngx-context-menu-kit/private/front';
import { ChangeDetection, isHeard, settingsAtOnce, withRecords } from 'ngx-context-menu-kit/private/items';
import { RowList } from 'ngx-context-menu-kit/private/rows';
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
import { Closing } from './closing';
import { extendersOf, TOOLS } from './extension';
import { createRef } from './menu-ref';
import { PANEL_VIEWS } from './panel-host';
import { Picks } from './picks';
import { hasLostSubject, hasNothingToShow, readSources, refreshRecords } from './root-rows';
import { markOpen } from './trigger-state';
import { Updater } from './updater';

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
  readonly #updater: Updater;
  readonly #closing: Closing;
  #root?: RowList;
  #windows?: Window[];
  #wasEmpty = false;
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
    this.#closing = new Closing(this, injector);
    this.#updater = new Updater(this.#changes, {
      canUpdate: () => this.isOpen,
      read: () => this.#read(),
      draw: () => this.#draw(),
    });
    [this.context] = request.contexts();
    const ref = createRef(this, this.#closing.closed);
    this.ref = request.adopt?.(ref) ?? ref;
  }

  get isOpen(): boolean {
    return this.state === 'open';
  }

  get definition(): MenuDefinition | undefined {
    return this.isOpen ? this.#root?.definition : undefined;
  }

  get takesFocus(): boolean {
    return this.isOpen && this.chain.takesFocus;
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
    const root = this.#createRoot();
    this.#root?.stop();
    this.#root = root;
    readSources(root, this.#changes);
    if (this.state === 'closed' || hasNothingToShow(root)) return false;

    this.state = 'open';
    this.#changes.inside(() => this.#attach(root), outlineOf(root.rows).hasWidgets);
    this.#app.current.set(this);
    this.#reportOpened(root);
    return true;
  }

  /** Runs what may check the app, and then reads and draws every level once. */
  updateAfter<T>(run: () => T): T {
    return this.#updater.updateAfter(run);
  }

  close(reason: ContextMenuCloseReason, event?: Event, given?: CloseContextMenuEvent): void {
    if (this.state === 'opening') this.abandon();
    else this.#closing.close(reason, event, given);
  }

  /** The step of `close()` that takes the menu off the screen, once the app has let it go. */
  takeDown(animates: boolean): void {
    this.state = 'closed';
    this.lifetime.unsubscribe();
    this.chain.giveFocusBack();
    this.#onExit(this.#changes.outside(() => this.chain.exit(animates)));
    this.#stepDown();
  }

  closeSubmenu(event?: Event): boolean {
    return this.isOpen && this.chain.closeSubmenu(event);
  }

  on<E extends Event>(types: string, handler: (event: E) => void): void {
    this.#windows ??= windowsAround(this.trigger);
    for (const view of this.#windows) this.lifetime.add(listen(view, types, handler));
  }

  /** Ends an opening that showed nothing. */
  abandon(): void {
    if (this.state === 'closed') return;
    this.state = 'closed';
    this.lifetime.unsubscribe();
    this.chain?.exit(false);
    this.#root?.stop();
    this.#stepDown();
    this.#closing.cancel();
  }

  reposition(): void {
    if (!this.isOpen) return;
    this.chain.stage.measure();
    this.chain.place(true);
  }

  refresh(): void {
    for (const { rowList } of this.chain.levels) for (const source of rowList.sources) source.restart();
    this.#updater.request();
  }

  /** Takes the sources that the triggers have been given since the menu was shown. */
  followSources(bound: ItemContext[]): void {
    this.#root?.sources.forEach((source, index) => source.follow(bound[index].source));
    this.#updater.request();
  }

  #withRecords(context: ItemContext): ItemContext {
    return withRecords(context, this.request.gesture?.isShortcut ? 'selection' : 'row');
  }

  #createRoot(): RowList {
    const { request } = this;
    const asked = request.contexts().map((context) => this.#withRecords(context));
    [this.context] = asked;
    const settings = this.context.injector.get(APP_SETTINGS);
    const surroundings: Partial<ItemContext> = {
      event: request.event,
      menu: this.ref,
      features: settings.features,
      report: this.#injector.get(REPORT_ERROR),
      changed: () => this.#updater.request(),
    };
    const contexts = asked.map((context) => Object.assign(context, surroundings));
    return new RowList(contexts, settings, request.options);
  }

  /** Each step here calls the app, which may close the menu. */
  #reportOpened(root: RowList): void {
    const { chain } = this;
    const { event, anchorElement } = this.request;
    for (const source of root.sources) source.reportOpened(event, anchorElement);
    if (this.isOpen) this.announce('opened', event);
    const [level] = chain.levels;
    if (this.takesFocus && isFromKeyboard(event) && !level.cursor.active) {
      chain.highlight(level, level.cursor.initial, event, true);
    }
    for (const extension of this.extensions) if (this.isOpen) extension.opened?.();
  }

  #read(): void {
    const root = this.#root as RowList;
    refreshRecords(root);
    if (hasLostSubject(root)) this.close('destroyed');
    else this.chain.read();
  }

  #attach(root: RowList): void {
    const { request, lifetime, trigger } = this;
    const injector = this.#injector;
    const { gesture, event } = request;
    const extenders = extendersOf(root.settings);
    let watchLevel: ((level: Level) => void) | undefined;
    const stage = new Stage(injector, request, root);
    const levelShown = (level: Level): void => {
      // The listeners for the whole menu are added with its first level.
      watchLevel ??= watchInput(this);
      watchLevel(level);
      for (const extension of this.extensions) extension.levelShown?.(level);
    };
    const chain = new LevelChain(stage, injector.get(PANEL_VIEWS), {
      announce: this.announce,
      levelShown: (level) => this.#changes.outside(() => levelShown(level)),
    });
    this.chain = chain;
    chain.takesFocus = !gesture?.isPassive || event?.type === 'keydown';
    this.extensions = this.#changes.outside(() =>
      extenders.flatMap((extend) => extend(this, root, TOOLS) ?? []),
    );

    const { cursor, panel } = chain.show(root);
    if (chain.takesFocus) cursor.focus();
    lifetime.add(markOpen(trigger, request.button, panel.id));
    this.#updater.start();
    lifetime.add(() => this.#updater.stop());
  }

  #stepDown(): void {
    this.#app.active = undefined;
    untracked(() => this.#app.current.set(null));
  }

  #draw(): void {
    const root = this.#root as RowList;
    if (!this.isOpen) return;
    if (root.definition?.isDestroyed) return this.close('destroyed');
    this.chain.draw();
    for (const extension of this.extensions) extension.updated?.();
    this.picks.updated();
    if (hasNothingToShow(root) && !this.#wasEmpty) this.close('api');
    this.#wasEmpty = root.isEmpty;
  }
}
