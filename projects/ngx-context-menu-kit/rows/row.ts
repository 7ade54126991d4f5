import { TemplateRef, type Type } from '@angular/core';
import {
  type ContextMenuItem,
  type ContextMenuItemType,
  type ContextMenuRef,
  type ContextMenuTemplateContext,
  isString,
  type ItemContext,
  type MenuDefinition,
  validateChildOptions,
} from 'ngx-context-menu-kit/front';
import {
  Answers,
  attempt,
  checkedState,
  evaluate,
  FAILED,
  isAction,
  isEnabled,
  isOffered,
  isParent,
  isSection,
  type ItemPath,
  linkOf,
  PENDING,
  runs,
  validateAttribute,
  valueOf,
  type Verdict,
} from 'ngx-context-menu-kit/items';
import { type IconParts, readIcon } from './icon';
import type { SourceRows } from './source-rows';

export const STATUS_CLASS = 'ngx-contextmenu-status';

/** An item's fields as plain values, ready to draw. */
export interface RowState {
  text: string;
  enabled: boolean;
  loading: boolean;
  /** Whether the row waits for an answer, or for its own action to end. */
  busy: boolean;
  description?: string;
  checked?: boolean | 'mixed';
  icon: IconParts;
  content?: TemplateRef<unknown> | Type<unknown>;
  inputs?: Record<string, unknown>;
  /** The field `shortcut` as it was written, and as it is shown. */
  keys?: string;
  shortcut?: string;
  href?: string;
  target?: string;
  title?: string;
  class?: string;
  attributes?: Record<string, unknown>;
}

/** One item while it is followed: it has the answers of the item's Later fields, and reads it for drawing. */
export class Row implements ItemPath {
  /** Counts the times that it has turned out to stand for another item. */
  turn = 0;
  section?: SourceRows;
  /** Its children, where they are followed with no level of a menu to stop them. */
  submenu?: SourceRows;
  #state?: RowState;
  #answers?: Answers;
  /** What has thrown, apart from the fields themselves. It is not tried again. */
  #faults?: Set<string>;
  #templateContext?: ContextMenuTemplateContext;
  #hasFailed = false;

  constructor(
    public item: ContextMenuItem,
    readonly source: SourceRows,
  ) {}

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
    return this.item.type ?? 'command';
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

  /** One whose `visible` failed shows, disabled. */
  get isVisible(): Verdict {
    const visible = isOffered(this) && (!('visible' in this.item) || this.answer('visible'));
    return visible === PENDING ? visible : !!visible;
  }

  /** As it was last read. Only rows that are drawn or searched ever are. */
  get state(): RowState {
    return this.#state ?? this.read();
  }

  get hasRemadeFunction(): boolean {
    return !!this.#answers?.hasRemade;
  }

  get templateContext(): ContextMenuTemplateContext {
    const { subject, subjects, menu } = this.context;
    // A view keeps the object that it was made with.
    return Object.assign((this.#templateContext ??= {} as ContextMenuTemplateContext), {
      $implicit: subject,
      subjects,
      menu: menu as ContextMenuRef,
      menuItem: this.item,
    });
  }

  answer(field: keyof ContextMenuItem): unknown {
    const given = this.item[field];
    if (!this.#answers && (!given || given === true || isString(given))) return given;
    const value = (this.#answers ??= new Answers(this)).read(field);
    this.#hasFailed ||= value === FAILED && field !== 'icon';
    return value;
  }

  isComplete(): Verdict {
    return this.read().loading ? PENDING : !this.#hasFailed;
  }

  read(): RowState {
    const { item, parent } = this;
    // In a template, every item has content.
    const content = isSection(item) && item.text ? undefined : item.content;
    const { words, settings } = this.source.list;
    const isComponent = !!content && !(content instanceof TemplateRef);
    this.#hasFailed = !!this.#faults?.has('drawing');
    const inputs = isComponent ? this.#readInputs(content.inputs) : undefined;
    // Content that failed, or lacks an input, would leave the row blank.
    const isBroken = this.#hasFailed;
    this.#hasFailed ||= !!this.#answers?.hasFailed('visible');
    const text = isBroken ? FAILED : this.answer('text');
    const enabled = this.type === 'separator' || isEnabled(this);
    if (typeof ngDevMode === 'undefined' || ngDevMode)
      this.#try('childOptions', () => validateChildOptions('childOptions', item.childOptions));
    const loading = text === PENDING || enabled === PENDING;
    const link = this.#try('link', () => linkOf(this));
    const keys = this.#string('shortcut');
    const shown = keys && (settings.features.shortcutText?.(keys) ?? keys);
    return (this.#state = {
      text: text === PENDING ? words.loading : text === FAILED ? words.error : String(text ?? ''),
      content: isBroken ? undefined : isComponent ? content.component : content,
      inputs,
      icon: isBroken ? {} : readIcon(this),
      description: this.#string('description'),
      checked: checkedState(this),
      keys,
      shortcut: shown && words.shortcut ? this.#try('shortcut', () => words.shortcut?.(shown)) : shown,
      href: link?.href,
      target: link?.target,
      title: this.#string('title'),
      class: this.#string('class'),
      attributes: this.#readAttributes(),
      loading,
      busy: loading,
      // Last, because any field above may have failed.
      enabled:
        !!enabled && !loading && !this.#hasFailed && (parent?.type !== 'section' || parent.state.enabled),
    });
  }

  /** The item's template or component threw: from now on the row shows `errorText`. */
  failDrawing(error: unknown): void {
    (this.#faults ??= new Set()).add('drawing');
    this.context.report?.(error);
    this.context.changed?.();
  }

  /** Its template now shows another item, as under `track $index`. What was known of the old one is dropped. */
  renew(): void {
    this.turn++;
    this.stop();
    this.context.changed?.();
  }

  /** Drops subscriptions and forgets failures. */
  stop(): void {
    this.#answers?.stop();
    this.#answers = this.#faults = undefined;
  }

  #readInputs(inputs: Record<string, unknown> | undefined): RowState['inputs'] {
    const values: RowState['inputs'] = {};
    for (const name in inputs)
      values[name] = this.#try(`input ${name}`, () => evaluate(inputs[name], this.context, this.item));
    return values;
  }

  /** An attribute that is refused is left out, and the item still works. */
  #readAttributes(): RowState['attributes'] {
    const attributes = valueOf(this, 'attributes');
    if (!attributes) return undefined;
    const hadFailed = this.#hasFailed;
    const safe = Object.entries(attributes).filter(([name]) =>
      this.#try(`attribute ${name}`, () => (validateAttribute(name), true)),
    );
    this.#hasFailed = hadFailed;
    return Object.fromEntries(safe);
  }

  #string(field: keyof ContextMenuItem): string | undefined {
    return valueOf(this, field)?.toString();
  }

  /** Reports a failure once, however often the row is read. */
  #try<T>(key: string, run: () => T): T | undefined {
    const result = this.#faults?.has(key) ? FAILED : attempt(this.context, run);
    if (result !== FAILED) return result;
    (this.#faults ??= new Set()).add(key);
    this.#hasFailed = true;
    return undefined;
  }
}
