import { untracked } from '@angular/core';
import { isLater } from 'ngx-context-menu-kit/front';
import { asInMenu, bindPaths, ChangeDetection, perform } from 'ngx-context-menu-kit/items';
import type { Row } from 'ngx-context-menu-kit/rows';
import { Subscription } from 'rxjs';
import type { ActionScope } from './action-scope';

/** Takes an action to the gate and the runner. `rowNow` reads its level again, and gives its row if it is still there. */
export async function runAction(
  scope: ActionScope,
  rowNow: () => Row | undefined,
  event?: Event,
): Promise<boolean> {
  if (scope.lifetime.closed) return false;
  const changes = scope.context.injector.get(ChangeDetection);
  const isOnLink = event?.type === 'click' && !!(event.currentTarget as Element | null)?.matches?.('a[href]');
  const binding = new Subscription();
  const afresh = (): Row | undefined => (scope.changed(), rowNow());

  const outcome = untracked(() =>
    changes.inside(() => {
      const found = !(event as KeyboardEvent | undefined)?.repeat && afresh();
      const row = found && bindPaths([found], changes, binding) && afresh();
      return row && perform(row, { ...asInMenu(row, event), ...(isOnLink && { openLink: undefined }) });
    }),
  );
  binding.unsubscribe();
  scope.changed();
  if (!outcome && isOnLink) event.preventDefault();
  if (outcome && isLater(outcome.result)) await Promise.allSettled([outcome.result]).then(scope.changed);
  return !!outcome;
}
