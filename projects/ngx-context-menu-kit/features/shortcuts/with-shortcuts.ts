import type { ContextMenuFeature } from 'ngx-context-menu-kit';
import type { MenuFeatures } from 'ngx-context-menu-kit/engine';
import { defineFeature } from 'ngx-context-menu-kit/front';
import { inOpenMenu } from './in-open-menu';
import { shortcutText } from './keys';
import { onTrigger } from './on-trigger';

/** Makes an item's `shortcut` run it, with focus on or in a trigger and while the menu is open. */
export function withShortcuts(): ContextMenuFeature {
  return defineFeature<MenuFeatures>({ shortcutText, gesture: onTrigger, shortcuts: inOpenMenu });
}
