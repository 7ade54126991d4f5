import {
  APP_SETTINGS,
  applyOptions,
  type ContextMenuItem,
  type ContextMenuRoute,
  isLater,
  markForCheck,
  type Match,
  menuError,
  MenuEvents,
  REPORT_ERROR,
} from 'ngx-context-menu-kit/front';
import { announce, clickUnseen, fieldOf } from 'ngx-context-menu-kit/items';
import { actionsOf, type Reading } from '../shared/at-hand';
import type { Step } from './find';
import { openLink } from './open-link';

/** Runs the item at the end of a path as a click would, and sends `executed`. */
export function runUnseen(path: Step[], reading: Reading, { trigger }: Match): void {
  const { menu, item } = path[path.length - 1];
  const { subject, context } = reading;
  const { injector } = trigger;
  const report = injector.get(REPORT_ERROR);
  const events = injector.get(MenuEvents);
  const event = context.event as Event;
  const read = (field: keyof ContextMenuItem): unknown => fieldOf(item, field, reading);
  const settings = path.reduce(
    (outer, step, depth) =>
      applyOptions(
        applyOptions(outer, step.menu.options?.()),
        depth ? path[depth - 1].item.childOptions : trigger.contextMenuOptions,
      ),
    injector.get(APP_SETTINGS),
  );

  const route = read('route') as ContextMenuRoute | undefined;
  const link = route ? settings.features.link?.(route, injector) : undefined;
  if (route && !link) throw menuError('"route" needs provideContextMenu({}, withRouter()).');
  const [href, target] = [link?.href ?? read('href'), read('target')].map((value) => value?.toString());

  // Before the action, which may destroy the view.
  markForCheck(injector);
  try {
    const result = clickUnseen(item, actionsOf(menu), reading);
    if (isLater(result) && 'then' in result) result.then(undefined, report);
  } catch (error) {
    report(error);
  }
  link?.follow(event, target);
  openLink({ href, target, link });
  announce(
    {
      type: 'executed',
      subject,
      trigger: context.trigger,
      event,
      menuItem: item,
    },
    trigger,
    settings,
    events,
    report,
  );
}
