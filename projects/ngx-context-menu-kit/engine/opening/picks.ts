import { untracked } from '@angular/core';
import {
  bindPaths,
  FAILED,
  type ItemPath,
  type Link,
  mayRun,
  perform,
  valueOf,
} from 'ngx-context-menu-kit/items';
import type { Row } from 'ngx-context-menu-kit/rows';
import { Subscription } from 'rxjs';
import type { ItemRunner } from '../input/menu-handle';
import type { Level } from '../levels/level';
import type { Opening } from './opening';

/** An action that is running now. */
export interface Execution {
  path: ItemPath;
  event: Event;
  /** Sends `executed`, once. */
  report(): void;
}

/** Takes the picks of one opening through the gate and the runner, and closes the menu after them. */
export class Picks implements ItemRunner {
  execution?: Execution;
  /** Lasts while the menus on a path have its subject as their `item`. */
  #binding = Subscription.EMPTY;
  readonly #menu: Opening;

  constructor(menu: Opening) {
    this.#menu = menu;
  }

  prepare(path: ItemPath): boolean {
    const menu = this.#menu;
    const { changes } = menu.chain.stage;
    if (menu.state !== 'open' || this.execution) return false;
    this.#binding.unsubscribe();
    // For a pick that does not come to run.
    const timer = changes.outside(() => setTimeout(() => binding.unsubscribe()));
    const binding = (this.#binding = new Subscription(() => clearTimeout(timer)));
    menu.lifetime.add(binding);
    return untracked(() =>
      changes.inside(() => {
        const isBound = bindPaths([path], changes, binding);
        menu.update();
        return isBound && menu.state === 'open';
      }),
    );
  }

  admit({ panel }: Level, row: Row): boolean {
    const slot = panel.slotOf(row);
    // A menu whose dialog has just closed is unseen, and has not heard so yet.
    if (!row.state.enabled || slot?.body?.checkVisibility?.() === false) return false;
    // What the content shows may change only if the check below gives the template another item.
    if (row.state.content) untracked(() => this.#menu.chain.stage.changes.inside(() => slot?.draw(), false));
    const [label, turn] = [slot?.label, row.turn];
    return (
      this.prepare(row) &&
      panel.slotOf(row) === slot &&
      slot?.label === label &&
      row.turn === turn &&
      untracked(() => mayRun(row)) === true
    );
  }

  run(level: Level, path: ItemPath, event: Event, openLink?: (link: Link) => void): void {
    const menu = this.#menu;
    const { chain } = menu;
    const { changes } = chain.stage;
    if (menu.state !== 'open' || this.execution) return;
    let isReported = false;
    const report = (): void => {
      if (isReported) return;
      isReported = true;
      menu.announce('executed', event, level, path);
    };
    changes.inside(() => {
      let staysOpen = !!valueOf(path, 'keepOpen');
      this.execution = { path, event, report };
      if (!staysOpen) chain.giveFocusBack();
      const keepOpen = (): unknown => (staysOpen = true);
      const outcome = perform(path, { event, isAdmitted: true, keepOpen, executed: report, openLink });
      changes.mark(path.context.injector);
      if (!outcome) this.execution = undefined;
      else if (!staysOpen || outcome.result === FAILED) menu.close('execute', event);
      this.execution = undefined;
      this.#binding.unsubscribe();
      if (menu.state !== 'open') return;
      chain.takeFocusAgain();
      path.context.changed?.();
    });
  }
}
