import { ancestry, contextOf, isLater, listen, type Match, MenuState } from 'ngx-context-menu-kit/front';
import {
  asInMenu,
  attempt,
  bindPaths,
  ChangeDetection,
  holdKey,
  perform,
  settingsAtOnce,
} from 'ngx-context-menu-kit/items';
import { Subscription } from 'rxjs';
import { hasKeys } from './find';
import { KeyRun } from './key-run';
import { itemsOf } from './trigger-items';
import type { ShortcutFeatures } from './with-shortcuts';

/**
 * Runs the trigger's item for this key, and tells whether it has one. One that may not run ends the search too:
 * Delete on a locked file must not delete the folder around it.
 */
export function runOnTrigger(event: KeyboardEvent, match: Match, inner: Match[]): boolean {
  if (!hasKeys(itemsOf(match, event, false).roots(), event)) return false;
  // Only now is it worth checking the app, whose handlers of this key may have left its bindings behind.
  const changes = match.trigger.injector.get(ChangeDetection);
  changes.inside(() => {
    changes.flush();
    if (match.node.isConnected) start(event, match, inner, changes);
  });
  return true;
}

function start(event: KeyboardEvent, match: Match, inner: Match[], changes: ChangeDetection): void {
  const { trigger, settings, node } = match;
  const passed = inner.map((other) => itemsOf(other, event));
  const { roots, context } = itemsOf(match, event);
  const run = new KeyRun(event, !!(settings.features as ShortcutFeatures).waits);
  const flush = (): unknown => changes.inside(() => changes.flush());

  const tryToRun = (isFirst = false): void => {
    const binding = new Subscription();
    try {
      const path = run.find(roots, passed, (path) => bindPaths([path], changes, binding));
      if (isFirst && (path ?? run.pending)) {
        event.preventDefault();
        if (!settings.propagate) event.stopPropagation();
        changes.outside(() => holdKey(event));
      }
      if (!path) return;
      // A menu opened by hover leaves keys to the page.
      trigger.injector.get(MenuState).active?.close('api', event);
      const result = perform(path, asInMenu(path, event, trigger))?.result;
      if (isLater(result) && 'then' in result) result.then(flush, () => undefined);
    } finally {
      binding.unsubscribe();
      changes.outside(() => run.settle());
    }
    // The next key may come before the next frame, and must find what this one did drawn.
    changes.flush();
  };

  context.changed = () =>
    run.check(() =>
      changes.inside(() =>
        attempt(context, () => {
          changes.flush();
          if (!node.isConnected || recordOf(match) !== record) return run.lifetime.unsubscribe();
          context.refresh?.();
          tryToRun();
        }),
      ),
    );
  const record = recordOf(match);
  tryToRun(true);
  const onLeave = ({ relatedTarget }: FocusEvent): unknown =>
    ancestry(relatedTarget as Node | null).includes(node) || run.lifetime.unsubscribe();
  if (run.pending) run.lifetime.add(changes.outside(() => listen(node, 'focusout', onLeave)));
}

/** What tells that the row has come to show another record. */
function recordOf(match: Match): unknown {
  const context = contextOf(match)();
  const { subject } = context;
  return subject && (settingsAtOnce(context).subjectKey?.(subject) ?? subject);
}
