import type { MenuFeatures } from 'ngx-context-menu-kit/private/engine';

export interface ShortcutFeatures extends MenuFeatures {
  /** Whether a key waits for a promise or an observable. */
  waits?: boolean;
}
