import type {
  ContextMenuItem,
  ContextMenuItemType,
  ContextMenuRef,
  ContextMenuTemplateContext,
  ItemContext,
  MenuDefinition,
} from 'ngx-context-menu-kit/private/front';
import {
  INGREDIENTS,
  type Inquiry,
  isAction,
  isOffered,
  isParent,
  isWrapped,
  ItemAnswers,
  type ItemPath,
  PENDING,
  runs,
  typeOf,
  type Verdict,
} from 'ngx-context-menu-kit/private/items';
import { Faults } from './faults';
import type { Branch, RowSource } from './row-source';
import { readState, type RowState } from './row-state';

export const STATUS_CLASS = 'ngx-contextmenu-status';

const AWAITED_BY_PICK = ['visible', 'enabled', ...INGREDIENTS] as const;

/** One item while it is followed: it keeps the answers of the item's fields. */
export class Row implements ItemPath {
  /** Counts the times that it has turned out to stand for another item. */
  turn = 0;
  section?: Branch<Row>;
  /** Its children, where they are followed for as long as the row is, and not only while a level shows them. */
  submenu?: Branch<Row>;
  alternate?: Row;
  /** The gate has refused a pick for a reason that the row's own fields do not show. */
  isRefused = false;
  hasFailedDrawing = false;
  readonly faults: Faults;
  #hasLeft = false;
  #state?: RowState;
  #answers?: ItemAnswers;
  #templateContext?: ContextMenuTemplateContext;

  constructor(
    public item: ContextMenuItem,
    readonly source: RowSource<Row>,
    /** The row that it is the alternate of. */
    readonly first?: Row,
  ) {
    this.faults = new Faults(source.context);
  }

  get context(): ItemContext {
    return this.source.context;
  }

  get menu(): MenuDefinition | undefined {
    return this.source.definition;
  }

  get parent(): Row | undefined {
    return this.source.parent;
  }

  get type(): ContextMenuItemType {
    return typeOf(this.item);
  }

  get isCheckable(): boolean {
    return this.type === 'checkbox' || this.type === 'radio';
  }

  get isAction(): boolean {
    return isAction(this.item);
  }

  /** Whether it is one of the app's actions, and no row such as "Loading…". */
  get isItem(): boolean {
    return this.isAction && this.item.class !== STATUS_CLASS;
  }

  get hasChildren(): boolean {
    return isParent(this.item) && this.isAction;
  }

  get runs(): boolean {
    return runs(this);
  }

  get isLoaded(): boolean {
    return this.source.isLoaded;
  }

  /** One whose `visible` failed shows, disabled. */
  get isVisible(): Verdict {
    const visible = isOffered(this) && (!('visible' in this.item) || this.answer('visible'));
    return visible === PENDING ? visible : !!visible;
  }

  /** Whether it shows an old answer, and a pick would wait for the new one. */
  get isBehind(): boolean {
    const answers = this.#answers;
    return !!answers && AWAITED_BY_PICK.some((field) => answers.isBehind(field));
  }

  /** As it was last read. Only rows that are drawn or searched ever are. */
  get state(): RowState {
    return this.#state ?? this.read();
  }

  /** Whether a function whose answer was waited for has been exchanged for another. */
  get wasRebound(): boolean {
    return !!this.#answers?.wasRebound;
  }

  get templateContext(): ContextMenuTemplateContext {
    const { subject, subjects, menu } = this.context;
    // A view keeps the object that it was made with.
    this.#templateContext ??= {} as ContextMenuTemplateContext;
    return Object.assign(this.#templateContext, {
      $implicit: subject,
      subjects,
      menu: menu as ContextMenuRef,
      menuItem: this.item,
    });
  }

  answer(field: keyof ContextMenuItem): unknown {
    // Nothing would stop following an answer that is asked for after the row's end.
    if (this.#hasLeft) return isWrapped(this.item[field]) ? undefined : this.item[field];
    const answers = this.#answersFor(field);
    return answers ? answers.read(field) : this.item[field];
  }

  currentAnswer(field: keyof ContextMenuItem, inquiry: Inquiry): unknown {
    const answers = this.#answersFor(field);
    return answers ? answers.readCurrent(field, inquiry) : this.item[field];
  }

  confirmSource(inquiry: Inquiry): Verdict {
    return this.source.confirm(this, inquiry);
  }

  isComplete(): Verdict {
    return this.read().isComplete;
  }

  read(): RowState {
    this.#state = readState(this);
    return this.#state;
  }

  /** The item's template or component threw: from now on the row shows that it could not load. */
  failDrawing(error: unknown): void {
    this.hasFailedDrawing = true;
    this.context.report?.(error);
    this.context.changed?.();
  }

  /** Its template now shows another item, as under `track $index`. What was known of the old one is dropped. */
  renew(): void {
    this.turn++;
    this.alternate?.renew();
    this.forget();
    this.context.changed?.();
  }

  /** Drops its answers and subscriptions, and forgets its failures. */
  forget(): void {
    this.alternate?.forget();
    this.#answers?.stop();
    this.#answers = undefined;
    this.faults.clear();
    this.hasFailedDrawing = false;
    this.isRefused = false;
  }

  /** It has left its menu. */
  stop(): void {
    this.#hasLeft = true;
    this.forget();
    this.alternate?.stop();
    this.section?.stop();
    this.submenu?.stop();
  }

  /** A row of plain values needs none. */
  #answersFor(field: keyof ContextMenuItem): ItemAnswers | undefined {
    if (!this.#answers && isWrapped(this.item[field])) this.#answers = new ItemAnswers(this);
    return this.#answers;
  }
}
