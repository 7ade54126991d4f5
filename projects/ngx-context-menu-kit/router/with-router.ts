import { LocationStrategy } from '@angular/common';
import { Injector } from '@angular/core';
import { ActivatedRoute, Router, UrlTree } from '@angular/router';
import type { ContextMenuFeature } from 'ngx-context-menu-kit';
import {
  type CommandsWithExtras,
  type ContextMenuRoute,
  defineFeature,
  demand,
  type Features,
  isRecord,
  isString,
  REPORT_ERROR,
  type RouteLink,
} from 'ngx-context-menu-kit/private/front';
import { treeOfUrl } from './url-tree';

/** Makes an item with a `route` a link that navigates through the router, relative to the trigger's route. */
export function withRouter(): ContextMenuFeature {
  return defineFeature<Features>({ link });
}

function link(route: ContextMenuRoute, injector: Injector): RouteLink {
  const router = injector.get(Router);
  const report = injector.get(REPORT_ERROR);
  const { extras } = route as CommandsWithExtras;
  const tree = treeOf(route, router, injector.get(Injector).get(ActivatedRoute, null), extras);
  return {
    href: injector.get(LocationStrategy).prepareExternalUrl(router.serializeUrl(tree)),
    follow(event, target) {
      if (!staysInTab(event, target)) return;
      event?.preventDefault();
      router.navigateByUrl(tree, extras).catch(report);
    },
  };
}

function treeOf(
  route: ContextMenuRoute,
  router: Router,
  relativeTo: ActivatedRoute | null,
  extras?: object,
): UrlTree {
  if (Array.isArray(route))
    return route[0] instanceof UrlTree ? route[0] : router.createUrlTree(route, { ...extras, relativeTo });
  if (!isString(route)) {
    if (typeof ngDevMode === 'undefined' || ngDevMode)
      demand('"route"', ['a URL, commands or a UrlTree', (tree) => isRecord(tree) && 'root' in tree], route);
    return route as UrlTree;
  }
  return treeOfUrl(route, router, relativeTo);
}

/** The modifiers of a key ask for no tab. */
function staysInTab(event: Event | undefined, target: string | undefined): boolean {
  const { type, defaultPrevented, button, ctrlKey, metaKey, shiftKey, altKey } = (event ?? {}) as MouseEvent;
  if (target && target !== '_self') return false;
  return type === 'keydown' || !(defaultPrevented || button || ctrlKey || metaKey || shiftKey || altKey);
}
