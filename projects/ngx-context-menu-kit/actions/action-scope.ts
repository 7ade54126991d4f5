import { computed, DestroyRef, type Injector, isSignal } from '@angular/core';
import {
  APP_SETTINGS,
  type Asked,
  builderRevision,
  type ContextMenuOptions,
  type ItemContext,
  REPORT_ERROR,
  Revision,
  sameList,
} from 'ngx-context-menu-kit/private/front';
import {
  attempt,
  FAILED,
  readSelection,
  settingsAtOnce,
  withoutMenu,
} from 'ngx-context-menu-kit/private/items';
import { RowList } from 'ngx-context-menu-kit/private/rows';
import { type Observable, Subject, Subscription } from 'rxjs';
import type { ContextMenuActionsConfig } from './action-types';

/** What the actions of one call share: the records, and the reasons to read the items again. */
export class ActionScope {
  readonly lifetime = new Subscription();
  readonly context: ItemContext;
  readonly root: RowList;
  /** Tells that an answer or the records may have changed. It may come in the middle of anything. */
  readonly changes = new Subject<void>();
  /** The source, the subject and the options as they are now. */
  readonly bindings: () => Asked;
  readonly #answers = new Revision();
  readonly #looks = new Revision();
  #model?: { changed?: Observable<unknown> };
  #modelChanges?: Subscription;

  /** Brings the records up to date. An answer does not run it, as a `selection` may make new copies each time. */
  readonly #records = computed(() => {
    this.#looks.track();
    builderRevision.track();
    const now = this.lifetime.closed ? FAILED : attempt(this.context, () => this.#readRecords());
    if (now === FAILED) return undefined;
    this.#takeRecords(now);
    return now;
  });

  /** Brings the context up to date. It gives a new value each time, and nothing if there is nothing to act on. */
  readonly read = computed(() => {
    this.#answers.track();
    return this.#records() && {};
  });

  constructor(source: unknown, config: Omit<ContextMenuActionsConfig, 'injector'>, injector: Injector) {
    const { subject, ...options } = config;
    const settings = injector.get(APP_SETTINGS);
    this.bindings = () => ({
      source,
      subject: isSignal(subject) ? subject() : subject,
      hasSubject: 'subject' in config,
      injector,
      options: options as ContextMenuOptions,
      latest: this.bindings,
    });
    this.context = {
      source,
      subject: undefined,
      injector,
      options,
      look: 0,
      features: settings.features,
      report: injector.get(REPORT_ERROR),
      changed: () => this.#changed(),
    };
    this.root = new RowList([this.context], settings, options);
    injector.get(DestroyRef).onDestroy(() => {
      this.lifetime.unsubscribe();
      this.#modelChanges?.unsubscribe();
      this.root.stop();
      this.lookAgain();
    });
  }

  /** The app's plain fields may have changed, so the records and every plain answer are asked for again. */
  readonly lookAgain = (): void => {
    this.forgetPlainAnswers();
    this.#looks.bump();
  };

  forgetPlainAnswers(): void {
    this.context.look = (this.context.look ?? 0) + 1;
    this.#changed();
  }

  /** Whether the records are still these, also where the app keeps them in a plain field. */
  hasRecords(subjects: unknown[] | undefined): boolean {
    if (!this.read() || this.context.subjects !== subjects) return false;
    const now = attempt(this.context, () => this.#readRecords());
    if (now === FAILED) return false;
    return this.#hasSameRecords(now) || this.#isRemade(now);
  }

  #changed(): void {
    this.#answers.bump();
    this.changes.next();
  }

  #readRecords(): ItemContext {
    const asked = this.bindings();
    this.#follow(readSelection(settingsAtOnce(asked).selection));
    return withoutMenu(asked, 'row');
  }

  #hasSameRecords({ subject, subjects = [] }: ItemContext): boolean {
    const { context } = this;
    return !!context.subjects && subject === context.subject && sameList(subjects, context.subjects);
  }

  /** Whether there are as many records as before, in copies that are made anew at every look. */
  #isRemade({ subjects = [] }: ItemContext): boolean {
    if (subjects.length !== this.context.subjects?.length) return false;
    return !sameList(subjects, this.#readRecords().subjects ?? []);
  }

  #takeRecords(now: ItemContext): void {
    const { context } = this;
    const { subject, subjects = [], records, menu } = now;
    context.records = records;
    if (this.#hasSameRecords(now)) return;
    const areCopies =
      this.#isRemade(now) && !!records && subjects.every(records.matcherOf(context.subjects ?? []));
    context.subject = subject;
    // Another array stands for other records, for which nothing of the old answers shows.
    if (areCopies) Object.assign(context.subjects as unknown[], subjects);
    else Object.assign(context, { subjects, menu, shared: undefined });
  }

  /** A `SelectionModel` is no signal. */
  #follow(model: object): void {
    if (model === this.#model) return;
    this.#modelChanges?.unsubscribe();
    this.#model = model;
    this.#modelChanges = this.#model.changed?.subscribe(this.lookAgain);
  }
}
