import {
  type ItemContext,
  type MenuDefinition,
  menuError,
  validateSource,
} from 'ngx-context-menu-kit/private/front';
import {
  Answer,
  type Asker,
  Echoes,
  FAILED,
  type Inquiry,
  peekMenu,
  PENDING,
  publicContext,
} from 'ngx-context-menu-kit/private/items';

/** Follows a source to the menu that it gives now. Its functions are called again only once they are outdated. */
export class SourceReader implements Asker {
  readonly echoes: Echoes;
  readonly isSource = true;
  readonly #answer: Answer;
  readonly #context: ItemContext;
  #asked: Pick<ItemContext, 'subject' | 'subjects'>;
  #last?: { source: unknown; definition: MenuDefinition };

  constructor(
    /** Another one counts as a change, and the old menu shows until its own has come. */
    public source: unknown,
    context: ItemContext,
  ) {
    this.echoes = context.injector.get(Echoes);
    this.#context = context;
    this.#asked = { subject: context.subject, subjects: context.subjects };
    this.#answer = new Answer(this, source, context.subject);
  }

  /** Whether the menu is or was waited for. */
  get isLate(): boolean {
    return this.#answer.isLate;
  }

  /** Whether the menu that was last read is an old one, and a newer is on its way. */
  get isBehind(): boolean {
    return this.#answer.isAskedAgain;
  }

  /** With an inquiry, what is outdated is asked again first. Throws when the source ends in something that is no menu. */
  read(inquiry?: Inquiry): MenuDefinition | typeof PENDING | typeof FAILED {
    const { subject, subjects, records } = this.#context;
    if (subjects === this.#asked.subjects) this.#answer.rebind(this.source, subject);
    else if (records?.areCopies(this.#asked, this.#context)) this.#answer.takeCopy(this.source, subject);
    else this.#answer.restart(this.source, subject);
    this.#asked = { subject, subjects };
    if (inquiry) this.#answer.confirm(inquiry);

    const value = this.#answer.read();
    if (value === PENDING || value === FAILED) return value;
    if (!this.#last || this.#last.source !== value)
      this.#last = { source: value, definition: this.#resolve(value) };
    return this.#last.definition;
  }

  stop(): void {
    this.#answer.stop();
  }

  look(): number {
    return this.#context.look ?? 0;
  }

  call(given: (...values: unknown[]) => unknown, subject: unknown): unknown {
    return given(subject, publicContext(this.#context));
  }

  changed(): void {
    this.#context.changed?.();
  }

  report(error: unknown): void {
    this.#context.report?.(error);
  }

  #resolve(source: unknown): MenuDefinition {
    validateSource(source);
    const definition = peekMenu(source, this.#context);
    if (definition) return definition;
    if (!source) return { entries: () => [], disabled: () => true };
    throw menuError(
      typeof ngDevMode === 'undefined' || ngDevMode
        ? `No menu has the menuId "${source}". Add <context-menu menuId="${source}"> to a template that is shown.`
        : `"${source}" is no menu or menuId.`,
    );
  }
}
