import type { Extension, Level, MenuHandle } from 'ngx-context-menu-kit/private/engine';
import { attempt, FAILED, isWalked, type ItemPath, openLink, take } from 'ngx-context-menu-kit/private/items';
import type { SourceRows } from 'ngx-context-menu-kit/private/rows';
import { keyedIn, type Passed } from './find';
import { type KeyOutcome, KeyRun, type KeyScope } from './key-run';
import { openByKeys } from './open-by-keys';

/** With no modifier, these move about the menu whatever an item's shortcut says. */
const MENU_KEY = /^(Arrow.*|Page.*|Home|End|Enter|Escape|Tab| )$/;

/** The shortcuts of an open menu. They also reach what its open levels have loaded. */
export function inOpenMenu(menu: MenuHandle, waits: boolean): Extension {
  /** Goes on with a key that is waiting, if it can. */
  let onUpdate: (() => void) | undefined;

  const runIn = (level: Level, source: SourceRows, event: KeyboardEvent): KeyOutcome['kind'] => {
    const run = new KeyRun(event, waits);
    const scope: KeyScope = {
      roots: () => rootsOf(source),
      passed: passedBefore(menu, source),
      prepare: (path) => menu.picks.prepare(path),
    };
    const find = (): KeyOutcome => {
      const outcome = attempt(source.context, () => run.find(scope));
      return outcome === FAILED ? { kind: 'held' } : outcome;
    };
    const act = (outcome: KeyOutcome): void => {
      if (outcome.kind === 'run') menu.picks.run(level, outcome.path, event, openLink);
      run.settle(outcome);
    };
    level.lifetime.add(run.inquiry.lifetime);

    const outcome = find();
    const { subjects } = source.context;
    const resume = (awaited: ItemPath): void => {
      const isListed = awaited.menu?.entries().includes((awaited.first ?? awaited).item);
      const next = isListed ? find() : undefined;
      act(next && source.context.subjects === subjects ? next : { kind: 'held' });
    };
    // Before the action, which may open a dialog.
    if (outcome.kind === 'run' || outcome.kind === 'wait') take(event);
    if (outcome.kind === 'wait') onUpdate = () => run.whenAnswered(resume);
    act(outcome);
    return outcome.kind;
  };

  /** A parent's keys have opened this menu. Its submenu opens as soon as the parent is known to allow that. */
  const followKeys = (): void => {
    const [root] = menu.chain.levels;
    const outcome = openByKeys(menu, root, menu.request.event as KeyboardEvent);
    const isUntouched = (): boolean => menu.chain.levels.length === 1;
    onUpdate = outcome === 'pending' ? () => isUntouched() && followKeys() : undefined;
    if (outcome === 'refused') menu.close('api');
  };

  return {
    opened() {
      if (menu.request.gesture?.isShortcut) followKeys();
    },
    updated: () => onUpdate?.(),
    takesKey(event) {
      if (event.repeat || isMenuKey(event)) return false;
      const levels = [...menu.chain.levels].reverse();
      for (const level of levels) {
        // As with no menu open, an outer trigger's item does not stand in for one that may not run.
        const source = level.rowList.sources.find((source) => hasItemFor(source, event));
        const kind = source ? runIn(level, source, event) : 'refused';
        if (kind !== 'refused') return kind !== 'held';
      }
      const isTaken = levels.some((level) => openByKeys(menu, level, event) === 'opened');
      if (isTaken) take(event);
      return isTaken;
    },
  };
}

function isMenuKey({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): boolean {
  const hasModifier = ctrlKey || metaKey || altKey || (shiftKey && key !== 'Tab');
  return MENU_KEY.test(key) && !hasModifier;
}

function rootsOf(source: SourceRows): ItemPath[] {
  return source.rows.filter(({ item }) => isWalked(item));
}

/** A source that cannot be searched may have one. */
function hasItemFor(source: SourceRows, event: KeyboardEvent): boolean {
  return !!attempt(source.context, () => keyedIn(rootsOf(source), event).hasRunnable);
}

/** The inner triggers whose items stand before those of this source. */
function passedBefore({ chain }: MenuHandle, { context }: SourceRows): Passed[] {
  const triggers = chain.levels[0]?.rowList.sources ?? [];
  const index = triggers.findIndex((trigger) => trigger.context === context);
  return triggers.slice(0, index).map((inner) => ({ context: inner.context, isReadable: !inner.status }));
}
