import type { Injector } from '@angular/core';
import type { ContextMenuRoute } from './item';

declare const FEATURE: unique symbol;

/** What `withRouter()`, `withSearch()` and the like give, for `provideContextMenu`. */
export interface ContextMenuFeature {
  readonly [FEATURE]: true;
}

/** A `route` with the other inputs of `routerLink`, as an adapter gives it. */
export type CommandsWithExtras = readonly unknown[] & { extras?: object };

/** Where an item's `route` leads. */
export interface RouteLink {
  href: string;
  /** Navigates, unless the target asks for another tab. A click on the link may also do so, or have been cancelled. */
  follow(click: Event | undefined, target: string | undefined): void;
}

/**
 * What a `ContextMenuFeature` really is: some of these hooks. The core calls those that are there, and so holds
 * none of a feature's code. A feature imports only types from the engine, or `/lazy` would load that at once.
 */
export interface Features {
  /** Resolves a route against the injector of the trigger. */
  link?(route: ContextMenuRoute, injector: Injector): RouteLink;
  /** Gives a `shortcut` as it is shown. */
  shortcutText?(shortcut: string): string;
}

/** Seals a feature's hooks. Triggers and the engine each extend `Features` with those that they call. */
export function defineFeature<Hooks extends Features>(hooks: Hooks): ContextMenuFeature {
  return hooks as Hooks & ContextMenuFeature;
}
