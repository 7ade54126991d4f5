import { isSignal, TemplateRef, type Type } from '@angular/core';
import {
  type ContextMenuIcon,
  type ContextMenuItem,
  type ContextMenuItemType,
  type ContextMenuRoute,
  type ContextMenuTemplateContext,
  isFunction,
  isLater,
  isString,
  isWritable,
  menuError,
  type RouteLink,
  runsScript,
  type Settings,
  validateAttribute,
  validateMenuOptions,
} from 'ngx-context-menu-kit/front';
import { attempt, FAILED, AsyncValue, PENDING } from './async-value';
import type { Scope } from './scope';

/** An item's fields as plain values, ready to draw. */
export interface RowState {
  text: string;
  enabled: boolean;
  loading: boolean;
  description?: string;
  checked?: boolean | 'mixed';
  icon: { url?: string; class?: string; ligature?: string; template?: TemplateRef<unknown> };
  content?: TemplateRef<unknown> | Type<unknown>;
  inputs?: Record<string, unknown>;
  shortcut?: string;
  href?: string;
  /** Where the item's `route` leads. */
  link?: RouteLink;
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
  /** Lets a feature change what is drawn. */
  amend?: (state: RowState) => void;
  #followers?: Map<string, AsyncValue>;
  #context?: ContextMenuTemplateContext;
  #failed = false;
  #drawingFailed = false;

  constructor(
    public item: ContextMenuItem,
    readonly scope: Scope,
  ) {}

  get hasChildren(): boolean {
    return this.isAction && !!this.item.children;
  }

  /** Whether picking it runs it, as opposed to opening its submenu. */
  get runs(): boolean {
    return this.isAction && (!this.item.children || !!this.item.split);
  }

  get templateContext(): ContextMenuTemplateContext {
    const { subject, context } = this.scope;
    this.#context ??= { $implicit: subject, menu: context.menu, menuItem: this.item };
    this.#context.menuItem = this.item;
    return this.#context;
  }

  /** Reads the type, and tells whether the row shows. One whose `visible` failed does, disabled. */
  survey(): boolean | typeof PENDING {
    const type = (this.type = this.item.type ?? 'command');
    this.isCheckable = type === 'checkbox' || type === 'radio';
    this.isAction = this.isCheckable || type === 'command';
    const visible = 'visible' in this.item ? this.#resolve('visible') : true;
    return visible === PENDING ? visible : !!visible;
  }

  read({ loadingText, errorText, features }: Settings): RowState {
    const { item } = this;
    const { content } = item;
    const isComponent = !!content && !(content instanceof TemplateRef);
    this.#failed = this.#drawingFailed;
    const inputs = isComponent ? this.#readInputs(content.inputs) : undefined;
    // Content that failed, or lacks an input, would leave the row blank.
    const isBroken = this.#failed;
    this.#failed ||= this.#followers?.get('visible')?.value === FAILED;
    const text = isBroken ? FAILED : this.#resolve('text');
    const enabled = 'enabled' in item && this.type !== 'separator' ? this.#resolve('enabled') : true;
    if (
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      !this.#passes('childOptions', () => validateMenuOptions('childOptions', item.childOptions))
    )
      this.#failed = true;
    const loading = text === PENDING || enabled === PENDING;
    const link = this.#readLink(features);
    const href = link?.href ?? this.#string('href');
    const shortcut = this.#string('shortcut');
    this.state = {
      text: text === PENDING ? loadingText : text === FAILED ? errorText : String(text ?? ''),
      content: isBroken ? undefined : isComponent ? content.component : content,
      inputs,
      icon: isBroken ? {} : this.#readIcon(),
      description: this.#string('description'),
      checked: this.isCheckable ? this.#readChecked() : undefined,
      shortcut: shortcut && (features.shortcutText?.(shortcut) ?? shortcut),
      link,
      href: href && runsScript(href) ? undefined : href,
      target: this.#string('target'),
      title: this.#string('title'),
      class: this.#string('class'),
      attributes: this.#readAttributes(),
      loading,
      // Last, because any field above may have failed.
      enabled: !!enabled && !loading && !this.#failed && !this.scope.menus.peek(item.children)?.disabled?.(),
    };
    this.amend?.(this.state);
    return this.state;
  }

  isChecked(): boolean {
    const { group, value } = this.item;
    return this.type === 'radio' && isWritable(group) ? Object.is(group(), value) : !!this.#value('checked');
  }

  keepsOpen(): boolean {
    return !!this.#value('keepOpen');
  }

  /** The item's template or component threw: from now on the row shows `errorText`. */
  failDrawing(error: unknown): void {
    this.#drawingFailed = true;
    this.scope.report(error);
    this.scope.changed();
  }

  /** Drops subscriptions and forgets failures. */
  stop(): void {
    this.#drawingFailed = false;
    this.#followers?.forEach((follower) => follower.stop());
    this.#followers = undefined;
  }

  #readChecked(): RowState['checked'] {
    return this.type === 'checkbox' && this.#value('indeterminate') ? 'mixed' : this.isChecked();
  }

  #readIcon(): RowState['icon'] {
    const icon = this.#value('icon') as ContextMenuIcon | undefined;
    if (!icon || isString(icon)) return { class: icon };
    return icon instanceof TemplateRef ? { template: icon } : icon;
  }

  #readLink({ link }: Settings['features']): RouteLink | undefined {
    const route = this.#value('route') as ContextMenuRoute | undefined;
    let found: RouteLink | undefined;
    const find = (): void => {
      if (!link) throw menuError('"route" needs provideContextMenu({}, withRouter()).');
      found = link(route as ContextMenuRoute, this.scope.injector);
    };
    if (route && !this.#passes('link', find)) this.#failed = true;
    return found;
  }

  #readInputs(inputs: Record<string, unknown> | undefined): RowState['inputs'] {
    const values: RowState['inputs'] = {};
    for (const name in inputs)
      values[name] = this.#settled(this.#resolve(`input ${name}`, inputs[name], false));
    return values;
  }

  #readAttributes(): RowState['attributes'] {
    const attributes = this.#value('attributes');
    if (!attributes) return undefined;
    const isSafe = ([name]: [string, unknown]): boolean =>
      this.#passes(`attribute ${name}`, () => validateAttribute(name));
    return Object.fromEntries(Object.entries(attributes).filter(isSafe));
  }

  #string(field: keyof ContextMenuItem): string | undefined {
    return this.#value(field)?.toString();
  }

  #value(field: keyof ContextMenuItem): unknown {
    const given = this.item[field];
    return given === undefined && !this.#followers ? given : this.#settled(this.#resolve(field, given));
  }

  #settled(value: unknown): unknown {
    return value === PENDING || value === FAILED ? undefined : value;
  }

  /** Reports a failing check once, however often the row is read. */
  #passes(key: string, check: () => void): boolean {
    if (this.#followers?.has(key)) return false;
    if (attempt(this.scope, check) !== FAILED) return true;
    this.#follow(key, check, FAILED);
    return false;
  }

  #resolve(key: string, given: unknown = this.item[key as keyof ContextMenuItem], awaits = true): unknown {
    if (!this.#followers && (!given || given === true || isString(given))) return given;
    const value = this.#evaluate(key, given, awaits);
    if (value === FAILED) this.#failed = true;
    return value;
  }

  #evaluate(key: string, given: unknown, awaits: boolean): unknown {
    const { scope } = this;
    const follower = this.#followers?.get(key);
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
    this.#followers?.delete(key);
    return result === FAILED || (awaits && isLater(result)) ? this.#follow(key, origin, result) : result;
  }

  #follow(key: string, origin: unknown, result: unknown): unknown {
    const follower = new AsyncValue(origin, result, this.scope);
    (this.#followers ??= new Map()).set(key, follower);
    return follower.value;
  }
}
