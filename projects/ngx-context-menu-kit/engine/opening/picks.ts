import { untracked } from '@angular/core';
import { type ContextMenuCloseReason, listen } from 'ngx-context-menu-kit/private/front';
import {
  bindPath,
  FAILED,
  type Gate,
  gateFor,
  Inquiry,
  isInTemplate,
  isRepeat,
  type ItemPath,
  type Link,
  PENDING,
  perform,
  valueOf,
  type Verdict,
} from 'ngx-context-menu-kit/private/items';
import type { Row } from 'ngx-context-menu-kit/private/rows';
import { Subscription } from 'rxjs';
import type { ItemRunner } from '../input/menu-handle';
import type { Level } from '../levels/level';
import type { LevelChain } from '../levels/level-chain';
import type { Announce } from './announcer';

/** What the picks need of their opening. */
interface PickedMenu {
  readonly isOpen: boolean;
  readonly chain: LevelChain;
  readonly lifetime: Subscription;
  readonly announce: Announce;
  updateAfter<T>(run: () => T): T;
  close(reason: ContextMenuCloseReason, event: Event): void;
}

/** An action that is running now. */
export interface Execution {
  path: ItemPath;
  event: Event;
  /** Sends `executed`, once. */
  report(): void;
}

/** A row that the person has picked, until the gate has said yes or no. */
interface Pick {
  row: Row;
  /** The records and the row's turn as the person saw them. */
  subjects: unknown;
  turn: number;
  inquiry: Inquiry;
  gate: Gate;
  /** Picks the row again. It is there only while answers are awaited. */
  retry?: () => void;
}

/** Takes the picks of one opening through the gate and the runner, and closes the menu after them. */
export class Picks implements ItemRunner {
  execution?: Execution;
  /** Lasts while the menus on a path have its subject as their `item`. */
  #binding = Subscription.EMPTY;
  #pick?: Pick;
  readonly #menu: PickedMenu;

  constructor(menu: PickedMenu) {
    this.#menu = menu;
  }

  prepare(path: ItemPath): boolean {
    const menu = this.#menu;
    const { changes } = menu.chain.stage;
    if (!menu.isOpen || this.execution) return false;
    this.#binding.unsubscribe();
    // The timer ends the binding if the pick never comes to run.
    const timer = changes.outside(() => setTimeout(() => binding.unsubscribe()));
    const binding = new Subscription(() => clearTimeout(timer));
    this.#binding = binding;
    menu.lifetime.add(binding);
    return untracked(() => {
      const isBound = menu.updateAfter(() => {
        if (!isInTemplate(path)) changes.checkIfDue();
        return bindPath(path, changes, binding);
      });
      return isBound && menu.isOpen;
    });
  }

  admit(level: Level, row: Row, event: Event, retry: () => void): boolean {
    if (isRepeat(row.item, event) || !this.#isStillShown(level, row)) return false;
    const pick = this.#pick?.row === row ? this.#pick : this.#begin(level, row);
    const verdict = this.#rule(pick);
    pick.retry = verdict === PENDING ? retry : undefined;
    if (verdict !== PENDING) pick.inquiry.end();
    // The row is to show what the gate has found.
    if (verdict !== true) row.context.changed?.();
    return verdict === true;
  }

  /** The items have been read again, so a pick that waits may have its answers. */
  updated(): void {
    const pick = this.#pick;
    const retry = pick?.retry;
    if (!pick || !retry) return;
    const verdict = this.#rule(pick);
    if (verdict === PENDING) return;
    pick.retry = undefined;
    // The retry waits for a microtask, as this may be the middle of change detection.
    this.#menu.chain.stage.changes.outside(() =>
      queueMicrotask(() => {
        if (verdict && !pick.inquiry.isOver) retry();
        if (pick.retry) return;
        pick.inquiry.end();
        pick.row.context.changed?.();
      }),
    );
  }

  run(level: Level, path: ItemPath, event: Event, openLink?: (link: Link) => void): void {
    const menu = this.#menu;
    const { chain } = menu;
    const { changes } = chain.stage;
    if (!menu.isOpen || this.execution) return;
    this.#pick?.inquiry.end();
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
      const keepOpen = (): void => {
        staysOpen = true;
      };
      const outcome = perform(path, { event, keepOpen, executed: report, openLink });
      changes.mark(path.context.injector);
      if (!outcome) this.execution = undefined;
      else if (!staysOpen || outcome.result === FAILED) menu.close('execute', event);
      this.execution = undefined;
      this.#binding.unsubscribe();
      if (!menu.isOpen) return;
      chain.takeFocusAgain();
      path.context.changed?.();
    });
  }

  /** Brings the menu up to date, and tells whether the row is still what the person saw. */
  #isStillShown({ panel }: Level, row: Row): boolean {
    const slot = panel.slotOf(row);
    // A menu whose dialog has just closed is unseen, and has not heard so yet.
    if (!row.state.enabled || slot?.body?.checkVisibility?.() === false) return false;
    // What the content shows may change only if the check below gives the template another item.
    if (row.state.content) untracked(() => this.#menu.chain.stage.changes.inside(() => slot?.draw(), false));
    const label = slot?.label;
    const { turn } = row;
    if (!this.prepare(row)) return false;
    return panel.slotOf(row) === slot && slot?.label === label && row.turn === turn;
  }

  /** A pick ends with its level, at Escape, and at the next pick. */
  #begin(level: Level, row: Row): Pick {
    this.#pick?.inquiry.end();
    const inquiry = new Inquiry();
    const pick = {
      row,
      subjects: row.context.subjects,
      turn: row.turn,
      inquiry,
      gate: gateFor(inquiry, true),
    };
    const onKey = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape') inquiry.end();
    };
    this.#pick = pick;
    inquiry.lifetime.add(() => {
      this.#pick = undefined;
    });
    inquiry.lifetime.add(this.#menu.chain.stage.changes.outside(() => listen(window, 'keydown', onKey)));
    level.lifetime.add(inquiry.lifetime);
    return pick;
  }

  /** Asks the gate, unless the row has come to stand for other records or another item since it was picked. */
  #rule({ row, subjects, turn, gate }: Pick): Verdict {
    if (row.context.subjects !== subjects || row.turn !== turn) return false;
    const { changes } = this.#menu.chain.stage;
    const { verdict, isAboutSuccessor } = untracked(() => changes.inside(() => gate(row), false));
    if (isAboutSuccessor && !verdict) row.isRefused = true;
    return verdict;
  }
}
