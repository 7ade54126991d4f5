import { isSignal, TemplateRef, type Type } from '@angular/core';
import { checkAttribute, runsScript } from './check-item';
import { checkMenuOptions } from './check-options';
import { isFunction, isLater, isString, isWritable } from './checks';
import { attempt, FAILED, Follower, PENDING } from './follower';
import type {
  ContextMenuIcon,
  ContextMenuItem,
  ContextMenuItemType,
  ContextMenuTemplateContext,
} from './item';
import type { Scope } from './scope';
import type { Settings } from './settings';

/** An item's fields as plain values, ready to draw. */
export interface RowState {
  text: string;
  enabled: boolean;
  loading: boolean;
  checked?: boolean;
  icon: { url?: string; class?: string; ligature?: string; template?: TemplateRef<unknown> };
  content?: TemplateRef<unknown> | Type<unknown>;
  inputs?: Record<string, unknown>;
  shortcut?: string;
  href?: string;
  target?: string;
  title?: string;
  class?: string;
  attributes?: Record<string, unknown>;
}

/** One item during one opening: it reads the item's Live and Later fields against the subject. */
export class Row {
  /** Set by `read()`, which only rows that are drawn or searched need. */
  state!: RowState;
  /** Set by `survey()`, once for each pass: a template item works its type out every time it is asked. */
  type: ContextMenuItemType = 'command';
  isCheckable = false;
  /** Whether it is a command, checkbox or radio. */
  isAction = true;
  private followers?: Map<string, Follower>;
  private context?: ContextMenuTemplateContext;
  private failed = false;
  private drawingFailed = false;

  constructor(
    public item: ContextMenuItem,
    readonly scope: Scope,
  ) {}

  get hasChildren(): boolean {
    return this.isAction && !!this.item.children;
  }

  get templateContext(): ContextMenuTemplateContext {
    const { subject, context } = this.scope;
    this.context ??= { $implicit: subject, menu: context.menu, menuItem: this.item };
    this.context.menuItem = this.item;
    return this.context;
  }

  /** Reads the type, and tells whether the row shows. One whose `visible` failed does, disabled. */
  survey(): boolean | typeof PENDING {
    const type = (this.type = this.item.type ?? 'command');
    this.isCheckable = type === 'checkbox' || type === 'radio';
    this.isAction = this.isCheckable || type === 'command';
    const visible = 'visible' in this.item ? this.resolve('visible') : true;
    return visible === PENDING ? visible : !!visible;
  }

  read({ loadingText, errorText }: Settings): RowState {
    const { item } = this;
    const { content, childOptions } = item;
    const isComponent = !!content && !(content instanceof TemplateRef);
    this.failed = this.drawingFailed;
    const inputs = isComponent ? this.readInputs(content.inputs) : undefined;
    // Content that failed, or lacks an input, would leave the row blank.
    const isBroken = this.failed;
    this.failed ||= this.followers?.get('visible')?.value === FAILED;
    const text = isBroken ? FAILED : this.resolve('text');
    const enabled = 'enabled' in item && this.type !== 'separator' ? this.resolve('enabled') : true;
    const loading = text === PENDING || enabled === PENDING;
    const href = this.string('href');
    return (this.state = {
      text: text === PENDING ? loadingText : text === FAILED ? errorText : String(text ?? ''),
      content: isBroken ? undefined : isComponent ? content.component : content,
      inputs,
      icon: isBroken ? {} : this.readIcon(),
      checked: this.isCheckable ? this.isChecked() : undefined,
      shortcut: this.string('shortcut'),
      href: href && runsScript(href) ? undefined : href,
      target: this.string('target'),
      title: this.string('title'),
      class: this.string('class'),
      attributes: this.readAttributes(),
      loading,
      // Last, because any field above may have failed.
      enabled:
        (!childOptions ||
          this.passes('childOptions', () => checkMenuOptions('childOptions', childOptions))) &&
        !!enabled &&
        !loading &&
        !this.failed &&
        !this.scope.menus.peek(item.children)?.disabled?.(),
    });
  }

  isChecked(): boolean {
    const { group, value } = this.item;
    return this.type === 'radio' && isWritable(group) ? Object.is(group(), value) : !!this.value('checked');
  }

  keepsOpen(): boolean {
    return !!this.value('keepOpen');
  }

  /** The item's template or component threw: from now on the row shows `errorText`. */
  failDrawing(error: unknown): void {
    this.drawingFailed = true;
    this.scope.report(error);
    this.scope.changed();
  }

  /** Drops subscriptions and forgets failures. */
  stop(): void {
    this.drawingFailed = false;
    this.followers?.forEach((follower) => follower.stop());
    this.followers = undefined;
  }

  private readIcon(): RowState['icon'] {
    const icon = this.value('icon') as ContextMenuIcon | undefined;
    if (!icon || isString(icon)) return { class: icon };
    return icon instanceof TemplateRef ? { template: icon } : icon;
  }

  private readInputs(inputs: Record<string, unknown> | undefined): RowState['inputs'] {
    const values: RowState['inputs'] = {};
    for (const name in inputs)
      values[name] = this.settled(this.resolve(`input ${name}`, inputs[name], false));
    return values;
  }

  private readAttributes(): RowState['attributes'] {
    const attributes = this.value('attributes');
    if (!attributes) return undefined;
    const isSafe = ([name]: [string, unknown]): boolean =>
      this.passes(`attribute ${name}`, () => checkAttribute(name));
    return Object.fromEntries(Object.entries(attributes).filter(isSafe));
  }

  private string(field: keyof ContextMenuItem): string | undefined {
    return this.value(field)?.toString();
  }

  private value(field: keyof ContextMenuItem): unknown {
    const given = this.item[field];
    return given === undefined && !this.followers ? given : this.settled(this.resolve(field, given));
  }

  private settled(value: unknown): unknown {
    return value === PENDING || value === FAILED ? undefined : value;
  }

  /** Reports a failing check once, however often the row is read. */
  private passes(key: string, check: () => void): boolean {
    if (this.followers?.has(key)) return false;
    if (attempt(this.scope, check) !== FAILED) return true;
    this.follow(key, check, FAILED);
    return false;
  }

  private resolve(
    key: string,
    given: unknown = this.item[key as keyof ContextMenuItem],
    awaits = true,
  ): unknown {
    if (!this.followers && (!given || given === true || isString(given))) return given;
    const value = this.evaluate(key, given, awaits);
    if (value === FAILED) this.failed = true;
    return value;
  }

  private evaluate(key: string, given: unknown, awaits: boolean): unknown {
    const { scope } = this;
    const follower = this.followers?.get(key);
    // A function that failed or answered later is not run again, even under a new identity:
    // `.bind(this)` in a template makes a new one at every check.
    if (follower && isFunction(follower.origin) && isFunction(given)) return follower.value;

    const result = isFunction(given)
      ? attempt(scope, () => given.call(this.item, scope.subject, scope.context))
      : given;
    // A signal is read every time, so that it can swap one promise for another.
    const origin = isSignal(given) && result !== FAILED ? result : given;
    if (follower && follower.origin === origin) return follower.value;
    follower?.stop();
    this.followers?.delete(key);
    return result === FAILED || (awaits && isLater(result)) ? this.follow(key, origin, result) : result;
  }

  private follow(key: string, origin: unknown, result: unknown): unknown {
    const follower = new Follower(origin, result, this.scope);
    (this.followers ??= new Map()).set(key, follower);
    return follower.value;
  }
}
