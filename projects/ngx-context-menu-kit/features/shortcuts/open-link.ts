import { type RouteLink, runsScript } from 'ngx-context-menu-kit/front';

/** Does what the browser would for a click on the item's link, unless that is for the router. */
export function openLink({ href, target, link }: { href?: string; target?: string; link?: RouteLink }): void {
  if (!href || runsScript(href) || (link && (!target || target === '_self'))) return;
  Object.assign(document.createElement('a'), { href }, target && { target }).click();
}
