import type { EnvironmentInjector, Type } from '@angular/core';
import type { MenuDefinition } from '../model/definition';
import type { CloseContextMenuEvent, ContextMenuCloseReason, ContextMenuRef } from '../model/events';
import type { OpenRequest } from './request';

/** It is `'unavailable'` while the engine cannot be fetched. */
export type OpenOutcome = ContextMenuRef | 'vetoed' | 'empty' | 'unavailable';

/** What shows menus, as the front sees it. */
export interface Engine {
  /** Throws for a wrong source. */
  open(request: OpenRequest): OpenOutcome;
}

/** The menu on screen or on its way there, as the front sees it. */
export interface ActiveMenu {
  readonly request: OpenRequest;
  readonly ref: ContextMenuRef;
  readonly trigger?: Element;
  /** What the root level shows. */
  readonly definition?: MenuDefinition;
  readonly takesFocus?: boolean;
  close(reason: ContextMenuCloseReason, event?: Event, given?: CloseContextMenuEvent): void;
  /** Closes the deepest submenu, and tells whether there was one. */
  closeSubmenu?(event?: Event): boolean;
}

/** The two public entry points export the same front, and differ only in what they put here. */
export const engines: {
  /** The injectable that shows menus: from the start through the main entry point, and later through `/lazy`. */
  real?: Type<Engine>;
  /** Readies a page for its first opening. The loader does that itself, once it has the engine. */
  warmUp?: (injector: EnvironmentInjector) => void;
  /** Makes what takes requests until the real one is there. It is called in an injection context. */
  loader?: () => Engine;
} = {};
