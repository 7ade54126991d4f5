import { isLater, isPromise } from 'ngx-context-menu-kit/private/front';
import { prepareBusy } from './busy';
import { FAILED, type ItemPath } from './item-path';
import { type Link, linkOf } from './link';
import { publicContext } from './public-context';
import { attempt, valueOf } from './read-item';
import { toggle } from './toggle';

/** What differs between the ways of running an item. */
export interface Performance {
  /** What the person did. With neither this nor `openLink`, no link is followed. */
  event?: Event;
  /** Follows a link that the event is no click on. */
  openLink?(link: Link): void;
  keepOpen?(): void;
  /** Sends `executed`. */
  executed?(): void;
}

/**
 * The runner, for an item that the gate has just let through. It gives what the action gave, which is `FAILED` after an
 * error. It gives nothing if the item's link is wrong, and then nothing has run.
 */
export function perform(path: ItemPath, how: Performance): { result: unknown } | undefined {
  const { context } = path;
  const { event } = how;
  // Before the action, which may change or destroy what the link is made from.
  const link = (event ?? how.openLink) && attempt(context, () => linkOf(path));
  if (link === FAILED) return undefined;
  if (link?.href) link.attributes = valueOf(path, 'attributes') as Link['attributes'];

  const keepBusy = prepareBusy(path);
  const given = attempt(context, () => callAction(path, how));
  // A thenable may start its work at each call of `then`, so there is only this one.
  const result = isPromise(given) ? Promise.resolve(given) : given;
  if (isPromise(result)) keepBusy(result);
  else if (isLater(result)) warnOfObservable();
  if (isPromise(result)) result.then(undefined, context.report);

  // Also after an error, or the browser would follow a route's link and load the app again.
  if (link) attempt(context, () => followLink(link, how));
  how.executed?.();
  return { result };
}

function callAction(path: ItemPath, { event, keepOpen }: Performance): unknown {
  const { item, context } = path;
  const checked = toggle(path);
  return item.click?.(context.subject, {
    ...publicContext(context),
    event: event as MouseEvent | KeyboardEvent | undefined,
    openingEvent: context.event === event ? undefined : context.event,
    menuItem: item,
    checked,
    keepOpen: () => keepOpen?.(),
  });
}

function followLink(link: Link, { event, openLink }: Performance): void {
  link.route?.follow(openLink ? undefined : event, link.target);
  openLink?.(link);
}

function warnOfObservable(): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode)
    console.warn(
      'ngx-context-menu-kit: an item\'s "click" gave an observable, which is not subscribed to. Give lastValueFrom(observable) to start it, and to keep the item busy until it ends.',
    );
}
