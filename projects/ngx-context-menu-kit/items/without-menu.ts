import {
  APP_SETTINGS,
  applyOptions,
  type Asked,
  closedMenu,
  type ItemContext,
  type MenuOwner,
  REPORT_ERROR,
} from 'ngx-context-menu-kit/private/front';
import { eventSender } from './app/event-sender';
import { ChangeDetection } from './app/change-detection';
import { type ItemPath, stepsOf } from './item-path';
import { openLink } from './link';
import type { Performance } from './perform';
import type { Aim } from './records/records';
import { withRecords } from './records/with-records';

/** Completes a context for reading items with no menu open. */
export function withoutMenu(asked: Asked, aim: Aim, event?: Event): ItemContext {
  const context = withRecords(asked, aim);
  const { subject, subjects, injector } = context;
  const { features } = injector.get(APP_SETTINGS);
  const menu = closedMenu(subject, subjects);
  return Object.assign(context, { event, menu, features, report: injector.get(REPORT_ERROR) });
}

/** How an item runs with no menu open. `executed` goes where it would from a menu. */
export function asInMenu(path: ItemPath, event: Event | undefined, owner?: MenuOwner): Performance {
  const { subject, subjects = [], trigger, injector, options } = path.context;
  const send = eventSender(injector, owner);
  const settings = stepsOf(path).reduce(
    (outer, { menu, parent }) =>
      applyOptions(applyOptions(outer, menu?.options?.()), parent ? parent.item.childOptions : options),
    injector.get(APP_SETTINGS),
  );
  // Now, as the action may destroy the view.
  injector.get(ChangeDetection).mark(injector);
  const details = { type: 'executed', subject, subjects, trigger, event, menuItem: path.item } as const;
  return { event, openLink, executed: () => send(details, settings) };
}
