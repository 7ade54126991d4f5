import {
  type ContextMenuRoute,
  type ItemContext,
  menuError,
  type RouteLink,
} from 'ngx-context-menu-kit/private/front';
import type { ItemPath } from './item-path';
import { valueOf } from './read-item';
import { runsScript } from './script-safety';

/** Where an item leads. */
export interface Link {
  href?: string;
  target?: string;
  /** The item's own. */
  attributes?: Record<string, unknown>;
  /** Set if the router takes it there. */
  route?: RouteLink;
}

/** Throws for a wrong route. */
export function linkOf(path: ItemPath): Link {
  const given = valueOf(path, 'route') as ContextMenuRoute | undefined;
  const route = given ? resolveRoute(given, path.context) : undefined;
  const href = route?.href ?? valueOf(path, 'href')?.toString();
  return {
    route,
    href: href && runsScript(href) ? undefined : href,
    target: valueOf(path, 'target')?.toString(),
  };
}

function resolveRoute(route: ContextMenuRoute, { features, injector }: ItemContext): RouteLink {
  if (!features?.link) throw menuError('"route" needs provideContextMenu({}, withRouter()).');
  return features.link(route, injector);
}

/** Does what the browser would for a click on the link, unless that is for the router. */
export function openLink({ href, target, route, attributes }: Link): void {
  if (!href || (route && (!target || target === '_self'))) return;
  const link = Object.assign(document.createElement('a'), { href }, target && { target });
  for (const [name, value] of Object.entries(attributes ?? {}))
    if (/^(download|rel|referrerpolicy|target)$/i.test(name) && value !== null && value !== undefined)
      link.setAttribute(name, `${value}`);
  link.click();
}
