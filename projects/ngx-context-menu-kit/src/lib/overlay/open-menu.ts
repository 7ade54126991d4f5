import { untracked } from '@angular/core';
import { Subscription } from 'rxjs';
import { isFromKeyboard } from '../dom/input';
import type {
  CloseContextMenuEvent,
  ContextMenuCloseReason,
  ContextMenuEvent,
  ContextMenuRef,
} from '../model/events';
import { Level } from '../model/level';
import { Revision } from '../model/revision';
import type { Row } from '../model/row';
import { Section } from '../model/section';
import { APP_SETTINGS, applyOptions, type Settings } from '../model/settings';
import { announce, markForCheck } from './announcer';
import { FocusReturn } from './focus-return';
import { LevelChain } from './level-chain';
import { keepLive } from './live-updates';
import type { MenuHandle } from './menu-handle';
import type { MenuHost } from './menu-host';
import { createRef } from './menu-ref';
import type { OpenLevel } from './open-level';
import type { OpenRequest, Origin } from './request';
import { runAction } from './run-action';
import { Stage } from './stage';
import { markOpen } from './trigger-state';
import { watchInput } from './watch-input';

interface Execution {
  level: OpenLevel;
  row: Row;
  event: Event;
  isReported?: boolean;
}

/** One opening, from the `opening` event to `closed`. */
export class OpenMenu implements MenuHandle {
  readonly ref: ContextMenuRef;
  readonly document: Document;
  state: 'opening' | 'open' | 'closed' = 'opening';
  origin: Origin;
  chain!: LevelChain;

  private readonly focus: FocusReturn;
  private readonly lifetime = new Subscription();
  private readonly revision = new Revision();
  private root?: Level;
  private execution?: Execution;
  private isAsking = false;
  private wasEmpty = false;
  private settle!: (result: CloseContextMenuEvent) => void;

  constructor(
    readonly request: OpenRequest,
    private readonly host: MenuHost,
  ) {
    this.document = host.document;
    this.focus = new FocusReturn(host.document);
    [this.origin] = request.origins();
    this.ref = createRef(this, new Promise((resolve) => (this.settle = resolve)));
  }

  get trigger(): Element | undefined {
    return this.origin.trigger;
  }

  get isRunning(): boolean {
    return !!this.execution;
  }

  /** Before the source is resolved, these hold the menu's own options only if the source shows them at once. */
  get settings(): Settings {
    if (this.root) return this.root.settings;
    const own = this.host.menus.peek(this.origin.source)?.options?.();
    return applyOptions(applyOptions(this.origin.injector.get(APP_SETTINGS), own), this.request.options);
  }

  /** Sends `opening`, and tells whether the menu may go on. */
  ask(): boolean {
    const { defaultPrevented } = this.emit('opening', this.request.event);
    return !defaultPrevented && this.state === 'opening';
  }

  /** Resolves the source and shows it. Gives false if it is empty, and throws if it is wrong. */
  show(): boolean {
    const { request, host } = this;
    const origins = request.origins();
    [this.origin] = origins;
    const sections = origins.map((origin) => this.sectionFor(origin));
    const root = (this.root = new Level(sections, this.origin.injector.get(APP_SETTINGS), request.options));
    for (const section of sections) section.update();
    root.update();
    if (this.state === 'closed' || this.hasNothingToShow(root)) return false;

    this.state = 'open';
    this.attach(root);
    host.shown();
    const { event, anchorElement } = request;
    for (const section of sections) section.reportOpened(event, anchorElement);
    if (this.state === 'open') this.emit('opened', event);
    const [level] = this.chain.levels;
    if (this.state === 'open' && this.chain.takesFocus && isFromKeyboard(event) && !level.view.active) {
      this.chain.highlight(level, level.view.initial, event, true);
    }
    return true;
  }

  run(level: OpenLevel, row: Row, event: Event): void {
    if (this.state !== 'open' || this.execution) return;
    this.host.zone.run(() => {
      const keepsOpen = row.keepsOpen();
      this.execution = { level, row, event };
      if (!keepsOpen) this.focus.giveBack(this.chain);
      const staysOpen = runAction(level.level, row, event, keepsOpen);
      this.reportExecuted();
      if (!staysOpen) this.close('execute', event);
      this.execution = undefined;
      if (this.state !== 'open') return;
      this.focus.takeAgain(this.chain);
      this.revision.bump();
    });
  }

  close(reason: ContextMenuCloseReason, event?: Event, given?: CloseContextMenuEvent): void {
    if (this.state === 'opening') return this.abandon();
    const isForced = reason === 'replaced' || reason === 'destroyed';
    if (this.state === 'closed' || (this.isAsking && !isForced)) return;
    untracked(() =>
      this.host.zone.run(() => {
        // An action that closes, replaces or destroys its own menu has still run.
        const { execution } = this;
        this.reportExecuted();
        const [why, cause] = execution ? (['execute', execution.event] as const) : [reason, event];
        if (this.state === 'open' && !this.isAsking) {
          this.isAsking = true;
          const { defaultPrevented } = this.emit('closing', cause, undefined, execution?.row, why);
          this.isAsking = false;
          if (defaultPrevented && !isForced) return;
        }
        if (this.state === 'open') this.finish(why, cause, given, !isForced);
      }),
    );
  }

  /** Ends an opening that showed nothing. */
  abandon(): void {
    if (this.state === 'closed') return;
    this.state = 'closed';
    this.lifetime.unsubscribe();
    this.chain?.exit(false);
    this.root?.stop();
    this.host.ended();
    this.settle({ eventType: 'cancel' });
  }

  reposition(): void {
    if (this.state !== 'open') return;
    this.chain.stage.measure();
    this.chain.place(true);
  }

  refresh(): void {
    for (const { level } of this.chain.levels) for (const section of level.sections) section.restart();
    this.revision.bump();
  }

  private sectionFor({ source, subject, trigger, injector }: Origin): Section {
    return new Section(source, {
      subject,
      injector,
      context: { event: this.request.event, trigger, menu: this.ref },
      menus: this.host.menus,
      report: this.host.report,
      changed: () => this.revision.bump(),
    });
  }

  private hasNothingToShow({ isEmpty, isDisabled, settings }: Level): boolean {
    return isEmpty && (isDisabled || settings.emptyText === undefined);
  }

  private attach(root: Level): void {
    const { request, host, lifetime, trigger } = this;
    this.focus.remember();
    const stage = new Stage(host, request, root);
    let watchLevel: ((level: OpenLevel) => void) | undefined;
    const chain = (this.chain = new LevelChain(stage, {
      emit: (type, event, level, row) => this.emit(type, event, level, row),
      levelShown: (level) =>
        host.zone.runOutsideAngular(() => (watchLevel ??= watchInput(this, lifetime))(level)),
    }));
    chain.takesFocus = !/^(hover|focus)$/.test(request.gesture ?? '') || request.event?.type === 'keydown';

    const { view, panel } = chain.show(root);
    if (chain.takesFocus) view.focus();
    lifetime.add(markOpen(trigger, request.gesture === 'click' ? panel.id : undefined));
    lifetime.add(
      keepLive(
        host.injector,
        this.revision,
        () => chain.read(),
        () => this.draw(root),
      ),
    );
  }

  private draw(root: Level): void {
    if (this.state !== 'open') return;
    if (root.definition?.isDestroyed) return this.close('destroyed');
    this.chain.draw();
    if (this.hasNothingToShow(root) && !this.wasEmpty) this.close('api');
    this.wasEmpty = root.isEmpty;
  }

  private reportExecuted(): void {
    const { execution } = this;
    if (!execution || execution.isReported) return;
    execution.isReported = true;
    this.emit('executed', execution.event, execution.level, execution.row);
  }

  private finish(
    reason: ContextMenuCloseReason,
    event: Event | undefined,
    given: CloseContextMenuEvent | undefined,
    animates: boolean,
  ): void {
    const { chain, host, execution } = this;
    this.state = 'closed';
    this.lifetime.unsubscribe();
    this.focus.giveBack(chain);
    const levels = [...chain.levels].reverse();
    host.ended(host.zone.runOutsideAngular(() => chain.exit(animates)));

    const cause = event as MouseEvent | undefined;
    const result: CloseContextMenuEvent = execution
      ? {
          eventType: 'execute',
          event: cause,
          item: execution.row.scope.subject,
          menuItem: execution.row.item,
        }
      : (given ?? { eventType: 'cancel', event: cause });
    const definitions = levels.map(({ level }) => level.definition);
    for (const level of levels) chain.reportClosed(level, result);
    host.close.next(result);
    this.emit('closed', event, undefined, execution?.row, reason);
    this.settle(result);

    // Being replaced or destroyed can come in the middle of change detection, past the views that the handlers changed.
    if (!animates) for (const definition of definitions) host.checkAgain(definition);
  }

  private emit(
    type: ContextMenuEvent['type'],
    event?: Event,
    level?: OpenLevel,
    row?: Row,
    reason?: ContextMenuCloseReason,
  ): ContextMenuEvent {
    const settings = level?.level.settings ?? this.settings;
    const { subject, trigger, injector } = this.origin;
    if (settings.listeners.length && type !== 'highlighted') markForCheck(injector);
    const details = {
      type,
      subject: row ? row.scope.subject : subject,
      trigger,
      event,
      menuItem: row?.item,
      reason,
    };
    return announce(this.host, this.request, settings, details);
  }
}
