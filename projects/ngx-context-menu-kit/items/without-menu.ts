import {
  APP_SETTINGS,
  applyOptions,
  closedMenu,
  type ContextMenuOptions,
  type ItemContext,
  MenuEvents,
  type MenuOwner,
  REPORT_ERROR,
} from 'ngx-context-menu-kit/front';
import { announce } from './announce';
import { ChangeDetection } from './change-detection';
import { type ItemPath, stepsOf } from './item-path';
import { openLink } from './link';
import type { Performance } from './perform';

/** Completes a context for reading items with no menu open. */
export function withoutMenu(context: ItemContext, event?: Event): ItemContext {
  const { subject, injector } = context;
  const { features } = injector.get(APP_SETTINGS);
  return { ...context, event, menu: closedMenu(subject), features, report: injector.get(REPORT_ERROR) };
}

/** How an item runs with no menu open. `executed` goes where it would from a menu with these options. */
export function asInMenu(
  path: ItemPath,
  event: Event,
  options: ContextMenuOptions | null | undefined,
  owner?: MenuOwner,
): Performance {
  const { subject, trigger, injector } = path.context;
  const [events, report, changes] = [
    injector.get(MenuEvents),
    injector.get(REPORT_ERROR),
    injector.get(ChangeDetection),
  ];
  const settings = stepsOf(path).reduce(
    (outer, { menu, parent }) =>
      applyOptions(applyOptions(outer, menu?.options?.()), parent ? parent.item.childOptions : options),
    injector.get(APP_SETTINGS),
  );
  // Now, as the action may destroy the view.
  changes.mark(injector);
  const details = { type: 'executed', subject, trigger, event, menuItem: path.item } as const;
  return { event, openLink, executed: () => announce(details, owner, settings, events, report) };
}
