import type { ContextMenuFeature } from 'ngx-context-menu-kit';
import { defineFeature } from 'ngx-context-menu-kit/private/front';
import { inOpenMenu } from './in-open-menu';
import { shortcutText } from './keys';
import { onTrigger } from './on-trigger';
import type { ShortcutFeatures } from './shortcut-features';

/**
 * Makes an item's `shortcut` run it, with focus on or in a trigger and while the menu is open.
 * With `wait`, the keys wait up to a second for a promise or observable in `enabled` or `visible`. Default: `false`.
 */
export function withShortcuts({ wait = false }: { wait?: boolean } = {}): ContextMenuFeature {
  return defineFeature<ShortcutFeatures>({
    shortcutText,
    gesture: onTrigger,
    shortcuts: (menu) => inOpenMenu(menu, wait),
    waits: wait,
  });
}
