import { isLater } from 'ngx-context-menu-kit/front';
import { FAILED, type ItemPath } from './item-path';
import { type Link, linkOf } from './link';
import { mayRun } from './may-run';
import { attempt, publicContext, valueOf } from './read-item';
import { toggle } from './toggle';

/** What differs between the ways of running an item. */
export interface Performance {
  /** What the person did. With neither this nor `openLink`, no link is followed. */
  event?: Event;
  /** The gate has said yes for this very event, before the item's own content heard it. */
  isAdmitted?: boolean;
  /** Follows a link that the event is no click on. */
  openLink?(link: Link): void;
  keepOpen?(): void;
  /** Sends `executed`. */
  executed?(): void;
}

/** The runner. If the item may run, it gives what the action gave, which is `FAILED` after an error. */
export function perform(path: ItemPath, how: Performance): { result: unknown } | undefined {
  const { item, context } = path;
  const { event } = how;
  if (!how.isAdmitted && mayRun(path) !== true) return undefined;
  // Before the action, which may change or destroy what the link is made from.
  const link = (event ?? how.openLink) && attempt(context, () => linkOf(path));
  if (link === FAILED) return undefined;
  if (link?.href) link.attributes = valueOf(path, 'attributes') as Link['attributes'];

  const result = attempt(context, () => {
    const checked = toggle(path);
    return item.click?.(
      context.subject,
      Object.assign({}, publicContext(context), {
        event: event as MouseEvent | KeyboardEvent | undefined,
        openingEvent: context.event === event ? undefined : context.event,
        menuItem: item,
        checked,
        keepOpen: () => how.keepOpen?.(),
      }),
    );
  });
  // Also after an error, or the browser would follow a route's link and load the app again.
  if (link)
    attempt(context, () => {
      link.route?.follow(how.openLink ? undefined : event, link.target);
      how.openLink?.(link);
    });
  if (context.report && isLater(result) && 'then' in result) result.then(undefined, context.report);
  how.executed?.();
  return { result };
}
