import type { OpenRequest } from 'ngx-context-menu-kit/private/front';

const BUTTON = 'button, [role=button], input[type=button]';

/** A button's menu drops from the button. A larger trigger that opens on a click, such as a row, opens at the pointer. */
export function defaultAnchor({ button }: OpenRequest): 'trigger' | 'pointer' {
  return button?.matches(BUTTON) ? 'trigger' : 'pointer';
}
