import type { Extension, Level, MenuHandle } from 'ngx-context-menu-kit/engine';
import { attempt, FAILED, isWalked, openLink, take } from 'ngx-context-menu-kit/items';
import type { Row } from 'ngx-context-menu-kit/rows';
import { hasKeys, type Passed } from './find';
import { KeyRun } from './key-run';
import { openByKeys } from './open-by-keys';

/** With no modifier, these move about the menu whatever an item's shortcut says. */
const MENU_KEY = /^(Arrow.*|Page.*|Home|End|Enter|Escape|Tab| )$/;

/** The shortcuts of an open menu. They also reach what its open levels have loaded. */
export function inOpenMenu(menu: MenuHandle, waits: boolean): Extension {
  /** Looks whether the key that is waiting has its answers. */
  let check: (() => void) | undefined;

  const runIn = (level: Level, event: KeyboardEvent): boolean => {
    const triggers = menu.chain.levels[0]?.rowList.sources ?? [];
    for (const source of level.rowList.sources) {
      const { context } = source;
      const roots = (): Row[] => source.rows.filter(({ item }) => isWalked(item));
      const hasItem = attempt(context, () => hasKeys(roots(), event));
      if (!hasItem) continue;
      const passed = triggers
        .slice(
          0,
          triggers.findIndex((trigger) => trigger.context === context),
        )
        .map((inner): Passed => ({ context: inner.context, isReadable: !inner.status }));
      const run = new KeyRun(event, waits);
      const tryToRun = (isFirst = false): boolean => {
        const found = attempt(context, () => run.find(roots, passed, (path) => menu.picks.prepare(path)));
        const path = found === FAILED ? undefined : found;
        const isTaken = !!(path ?? run.pending);
        // Before the action, which may open a dialog.
        if (isTaken && isFirst) take(event);
        if (path) menu.picks.run(level, path, event, openLink);
        run.settle();
        return isTaken;
      };
      level.lifetime.add(run.lifetime);
      // As with no menu open, an outer trigger's item does not stand in for one that may not run.
      if (hasItem === FAILED || !tryToRun(true)) return false;
      check = () => run.check(tryToRun);
      return true;
    }
    return false;
  };

  return {
    updated: () => check?.(),
    takesKey(event) {
      const { key, ctrlKey, metaKey, altKey, shiftKey, repeat } = event;
      if (repeat || (MENU_KEY.test(key) && !ctrlKey && !metaKey && !altKey && (!shiftKey || key === 'Tab')))
        return false;
      const levels = [...menu.chain.levels].reverse();
      const opens = (level: Level): boolean =>
        attempt(level.rowList.sources[0].context, () => openByKeys(menu, level, event)) === true;
      if (levels.some((level) => runIn(level, event))) return true;
      const isTaken = levels.some(opens);
      if (isTaken) take(event);
      return isTaken;
    },
  };
}
