import { computed, DestroyRef, type Injector, isSignal } from '@angular/core';
import {
  APP_SETTINGS,
  builderRevision,
  type ContextMenuOptions,
  type ItemContext,
  REPORT_ERROR,
  Revision,
  sameList,
} from 'ngx-context-menu-kit/front';
import { attempt, FAILED, readSelection, settingsAtOnce, withoutMenu } from 'ngx-context-menu-kit/items';
import { RowList } from 'ngx-context-menu-kit/rows';
import { type Observable, Subscription } from 'rxjs';

/** What the actions of one call share: the records, and the reasons to read the items again. */
export class ActionScope {
  readonly lifetime = new Subscription();
  readonly context: ItemContext;
  readonly root: RowList;
  readonly #revision = new Revision();
  #model?: { changed?: Observable<unknown> };
  #changes?: Subscription;

  /** Brings the context up to date. It gives a new value each time, and nothing if there is nothing to act on. */
  readonly read = computed(() => {
    const { context, root } = this;
    this.#revision.track();
    builderRevision.track();
    if (this.lifetime.closed) return undefined;
    const now = attempt(context, () => {
      const asked = this.bindings();
      this.#follow(readSelection(settingsAtOnce(asked).selection));
      return withoutMenu(asked);
    });
    if (now === FAILED) return undefined;
    const { subject, subjects = [], covers, menu } = now;
    if (!context.subjects || subject !== context.subject || !sameList(subjects, context.subjects))
      Object.assign(context, { subject, subjects, menu, shared: undefined, revision: subjects });
    context.covers = covers;
    root.sources[0].follow(now.source);
    return {};
  });

  /** The source, the subject and the options as they are now. */
  readonly bindings: () => ItemContext;

  constructor(source: unknown, subject: unknown, options: ContextMenuOptions, injector: Injector) {
    const settings = injector.get(APP_SETTINGS);
    const now = (value: unknown): unknown => (isSignal(value) ? value() : value);
    this.bindings = () => ({
      source: now(source),
      subject: now(subject),
      injector,
      options,
      latest: this.bindings,
    });
    this.context = {
      source: null,
      subject: undefined,
      injector,
      options,
      features: settings.features,
      report: injector.get(REPORT_ERROR),
      changed: this.changed,
    };
    this.root = new RowList([this.context], settings, options);
    injector.get(DestroyRef).onDestroy(() => {
      this.lifetime.unsubscribe();
      this.#changes?.unsubscribe();
      this.root.stop();
      this.changed();
    });
  }

  readonly changed = (): void => this.#revision.bump();

  /** A `SelectionModel` is no signal. */
  #follow(model: object): void {
    if (model === this.#model) return;
    this.#changes?.unsubscribe();
    this.#model = model;
    this.#changes = this.#model.changed?.subscribe(this.changed);
  }
}
