import {
  afterNextRender,
  APP_ID,
  ApplicationRef,
  type ComponentRef,
  createComponent,
  DOCUMENT,
  EnvironmentInjector,
  ErrorHandler,
  inject,
  Injectable,
  NgZone,
  type OnDestroy,
  PLATFORM_ID,
  signal,
  untracked,
  type ViewContainerRef,
} from '@angular/core';
import { isPlatformBrowser } from '@angular/common';
import { Subject } from 'rxjs';
import { DeclaredMenus } from '../model/declared-menus';
import type { CloseContextMenuEvent, ContextMenuEvent, ContextMenuRef } from '../model/events';
import { PanelHost } from '../panel/panel-host';
import { markForCheck } from './announcer';
import type { Checkable, MenuHost } from './menu-host';
import { OpenMenu } from './open-menu';
import type { MenuOwner, OpenRequest } from './request';

/** NG0101: `ApplicationRef.tick` was called during change detection. */
const RECURSIVE_TICK = /^NG0101\b/;

/** Opens menus, one at a time for the whole app, and keeps that in step with change detection. */
@Injectable({ providedIn: 'root' })
export class MenuOpener implements MenuHost, OnDestroy {
  readonly injector = inject(EnvironmentInjector);
  readonly document = inject(DOCUMENT);
  readonly zone = inject(NgZone);
  readonly menus = inject(DeclaredMenus);
  readonly events = new Subject<ContextMenuEvent>();
  readonly close = new Subject<CloseContextMenuEvent>();
  readonly isBrowser = isPlatformBrowser(inject(PLATFORM_ID));
  /** The menu on screen. */
  readonly current = signal<OpenMenu | null>(null);
  /** The menu on screen or on its way there. */
  active?: OpenMenu;

  readonly idPrefix = `${inject(APP_ID)}-context-menu`;
  private readonly staleViews: (Checkable | undefined)[] = [];
  private panelHost?: ComponentRef<PanelHost>;
  private finishExit?: () => void;

  readonly report = (error: unknown): void =>
    untracked(() => this.injector.get(ErrorHandler).handleError(error));

  ngOnDestroy(): void {
    this.active?.abandon();
    this.finishExit?.();
    this.panelHost?.destroy();
  }

  /** Throws for a wrong source. */
  open(request: OpenRequest): ContextMenuRef | 'vetoed' | 'empty' {
    if (!this.isBrowser) return 'empty';
    return untracked(() =>
      this.zone.run(() => {
        this.active?.close('replaced');
        // A handler of that closing has opened a menu, and that call was the later one.
        if (this.active) return 'vetoed';
        // What the app's own handler for this event has set may change the subject.
        if (request.gesture && this.mayHavePendingChanges()) this.updateBindings();

        const menu = (this.active = new OpenMenu(request, this));
        if (!menu.ask()) {
          menu.abandon();
          return 'vetoed';
        }
        if (this.prepare(menu)) return this.show(menu);
        afterNextRender(() => this.zone.run(() => this.show(menu)), { injector: this.injector });
        return menu.ref;
      }),
    );
  }

  /** Closes the menu of a trigger that is going away. */
  release(owner: MenuOwner): void {
    if (this.active?.request.owner === owner) this.active.close('destroyed');
  }

  checkAgain(view: Checkable | undefined): void {
    if (this.injector.destroyed) return;
    if (this.staleViews.push(view) > 1) return;
    const mark = (): void => {
      markForCheck(this.injector);
      for (const stale of this.staleViews.splice(0)) stale?.markForCheck?.();
    };
    afterNextRender(mark, { injector: this.injector });
  }

  views(): ViewContainerRef {
    if (!this.panelHost) {
      this.panelHost = createComponent(PanelHost, { environmentInjector: this.injector });
      this.injector.get(ApplicationRef).attachView(this.panelHost.hostView);
    }
    return this.panelHost.instance.views;
  }

  shown(): void {
    this.current.set(this.active ?? null);
  }

  ended(finishExit?: () => void): void {
    this.active = undefined;
    this.finishExit = finishExit ?? this.finishExit;
    untracked(() => this.current.set(null));
  }

  /** Brings the bindings that the menu reads up to date, where they can be stale. False during change detection. */
  private prepare({ request, origin, settings }: OpenMenu): boolean {
    const isWatched = this.events.observed || settings.listeners.length > 0;
    if (request.gesture && !isWatched && !request.owner?.watchesOpening?.()) return true;
    if (isWatched && request.gesture) markForCheck(origin.injector);
    this.menus.peek(origin.source)?.markForCheck?.();
    return this.updateBindings();
  }

  /** Without zone.js a tick checks only what has changed. With it a tick checks everything, so one must be due. */
  private mayHavePendingChanges(): boolean {
    return !NgZone.isInAngularZone() || this.zone.hasPendingMicrotasks;
  }

  private updateBindings(): boolean {
    try {
      this.injector.get(ApplicationRef).tick();
    } catch (error) {
      // No public API says whether change detection is running, but this error does.
      if (RECURSIVE_TICK.test((error as Error | undefined)?.message ?? '')) return false;
      this.report(error);
    }
    return true;
  }

  private show(menu: OpenMenu): ContextMenuRef | 'vetoed' | 'empty' {
    if (menu.state === 'closed') return 'vetoed';
    this.finishExit?.();
    let isShown = false;
    try {
      isShown = menu.show();
    } finally {
      if (!isShown) menu.abandon();
    }
    return isShown ? menu.ref : 'empty';
  }
}
