import {
  ancestry,
  contextOf,
  isPromise,
  listen,
  type Match,
  MenuEvents,
  MenuState,
} from 'ngx-context-menu-kit/private/front';
import {
  asInMenu,
  attempt,
  bindPath,
  ChangeDetection,
  eventSender,
  findPaths,
  holdKey,
  isAlike,
  isHeard,
  type ItemPath,
  perform,
  settingsAtOnce,
} from 'ngx-context-menu-kit/private/items';
import { Subscription } from 'rxjs';
import type { Passed } from './find';
import { type KeyOutcome, KeyRun } from './key-run';
import type { ShortcutFeatures } from './shortcut-features';
import { itemsFor, itemsOf, type TriggerItems } from './trigger-items';

/** Runs the item that a trigger has for a key, with no menu open. */
export class TriggerRun {
  readonly #event: KeyboardEvent;
  readonly #match: Match;
  readonly #changes: ChangeDetection;
  readonly #run: KeyRun;
  #items: TriggerItems;
  #passed: Passed[] = [];

  constructor(event: KeyboardEvent, match: Match, items: TriggerItems) {
    this.#event = event;
    this.#match = match;
    this.#items = items;
    this.#changes = match.trigger.injector.get(ChangeDetection);
    this.#run = new KeyRun(event, !!(match.settings.features as ShortcutFeatures).waits);
  }

  /** `inner` are the triggers that the key has passed on its way here. */
  start(inner: Match[]): void {
    const event = this.#event;
    const match = this.#match;
    // The app's own handlers of this key may have left its bindings behind.
    if (this.#changes.isCheckDue) {
      this.#changes.checkNow();
      if (!match.node.isConnected) return;
      this.#items = itemsOf(match, event);
    }
    if (!this.#tellApp()) return;
    this.#passed = inner.map((other) => itemsOf(other, event));
    this.#step((outcome) => {
      this.#takeKey();
      if (outcome.kind === 'wait') this.#wait();
    });
  }

  /** Sends `opening`, as a menu would, and tells whether the key may go on. */
  #tellApp(): boolean {
    const event = this.#event;
    const match = this.#match;
    const { context } = this.#items;
    const { subject, subjects = [], trigger, injector, records } = context;
    const settings = settingsAtOnce(context);
    if (!isHeard('opening', injector.get(MenuEvents), match.trigger, settings)) return true;

    const send = eventSender(injector, match.trigger);
    const sent = this.#changes.inside(() =>
      send({ type: 'opening', subject, subjects, trigger, event }, settings),
    );
    this.#changes.mark(injector);
    if (sent.defaultPrevented) return false;
    this.#changes.checkNow();
    if (!match.node.isConnected) return false;
    // A handler may select the focused row, as it would for a right-click. The key is still about what was selected.
    const keepsRecords = records?.kind === 'selection';
    this.#items = keepsRecords
      ? itemsFor(context, contextOf(match)().source, event)
      : itemsOf(match, event, 'row');
    return true;
  }

  /** Looks for the item, and runs it if it may. `onFound` is called first, also for one that must be waited for. */
  #step(onFound?: (outcome: KeyOutcome) => void): void {
    const changes = this.#changes;
    const binding = new Subscription();
    const prepare = (path: ItemPath): boolean => bindPath(path, changes, binding);
    let outcome: KeyOutcome = { kind: 'held' };
    try {
      outcome = changes.inside(
        () => this.#run.find({ roots: this.#items.roots, passed: this.#passed, prepare }),
        false,
      );
      if (outcome.kind === 'run' || outcome.kind === 'wait') onFound?.(outcome);
      if (outcome.kind === 'run') this.#perform(outcome.path);
    } finally {
      binding.unsubscribe();
      changes.outside(() => this.#run.settle(outcome));
    }
  }

  #takeKey(): void {
    const event = this.#event;
    event.preventDefault();
    if (!this.#match.settings.propagate) event.stopPropagation();
    this.#changes.outside(() => holdKey(event));
  }

  #perform(path: ItemPath): void {
    const { trigger } = this.#match;
    // A menu opened by hover leaves keys to the page.
    trigger.injector.get(MenuState).active?.close('api', this.#event);
    // The next key may come before the next frame, and must find what this one did drawn.
    const outcome = this.#changes.runAndCheck(() => perform(path, asInMenu(path, this.#event, trigger)));
    const draw = (): void => this.#changes.checkIfDue();
    const result = outcome?.result;
    if (isPromise(result)) this.#changes.outside(() => result.then(draw, draw));
  }

  /** Goes on once the answers have come, unless focus has left the trigger. */
  #wait(): void {
    const { node } = this.#match;
    const { context } = this.#items;
    const { inquiry } = this.#run;
    const record = this.#recordOfRow();
    const onLeave = ({ relatedTarget }: FocusEvent): void => {
      if (!ancestry(relatedTarget as Node | null).includes(node)) inquiry.end();
    };
    const resume = (awaited: ItemPath): void => {
      this.#changes.checkIfDue();
      const isStillMeant = node.isConnected && this.#recordOfRow() === record && this.#isUnchanged(awaited);
      context.look = (context.look ?? 0) + 1;
      if (isStillMeant) this.#step();
      else inquiry.end();
    };
    const resumeSafely = (awaited: ItemPath): unknown => attempt(context, () => resume(awaited));
    context.changed = () => this.#changes.outside(() => this.#run.whenAnswered(resumeSafely));
    inquiry.lifetime.add(this.#changes.outside(() => listen(node, 'focusout', onLeave)));
  }

  /** Whether the key is still about the same records, and the trigger's source still has the item. */
  #isUnchanged(awaited: ItemPath): boolean {
    const { context, roots } = this.#items;
    const count = context.subjects?.length;
    context.records?.refresh();
    const now = itemsOf(this.#match, this.#event);
    const hasSameRecords = context.subjects?.length === count && now.context.subjects?.length === count;
    const lists = (paths: ItemPath[]): boolean =>
      findPaths(paths, ({ item }) => isAlike(item, awaited.item)).length > 0;
    return hasSameRecords && lists(roots()) && (lists(now.roots()) || this.#isRemade(awaited, now));
  }

  /** An item with no `id` or fixed text cannot be found in a menu that a function has made anew, only counted. */
  #isRemade({ item }: ItemPath, now: TriggerItems): boolean {
    const count = (paths: ItemPath[]): number => findPaths(paths, now.keyed().fits).length;
    const isNameless = item.id === undefined && typeof item.text !== 'string';
    return isNameless && count(now.roots()) === count(this.#items.roots());
  }

  /** What tells that the row has come to show another record. */
  #recordOfRow(): unknown {
    const context = contextOf(this.#match)();
    const { subject } = context;
    return subject && (settingsAtOnce(context).subjectKey?.(subject) ?? subject);
  }
}
