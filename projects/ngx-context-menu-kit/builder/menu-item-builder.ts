import { signal, untracked, type WritableSignal } from '@angular/core';
import {
  builderRevision,
  type ContextMenuCondition,
  type ContextMenuContext,
  type ContextMenuIcon,
  type ContextMenuItem,
  type ContextMenuSource,
  demand,
  FUNCTION,
  isFunction,
  isLater,
  isRecord,
  refuseForeignFields,
  type Untyped,
} from 'ngx-context-menu-kit/private/front';
import { typeOf } from 'ngx-context-menu-kit/private/items';
import type { Observable } from 'rxjs';
import { changes } from './changes';
import { reportOnlyWhenShown } from './early-rejection';
import { validateFields } from './validate-fields';

/** These have setters, which check the value. */
const ASSIGNABLE_FIELDS = ['text', 'icon', 'enabled', 'click'];

/**
 * An item made by chained calls. It is a {@link ContextMenuItem}, so every field can be read from it.
 * A wrong argument throws at the call, and a change shows in an open menu.
 */
export class MenuItemBuilder<T = Untyped> implements ContextMenuItem<T> {
  declare readonly type: ContextMenuItem<T>['type'];
  declare readonly content: ContextMenuItem<T>['content'];
  declare readonly description: ContextMenuItem<T>['description'];
  declare readonly keywords: ContextMenuItem<T>['keywords'];
  declare readonly visible: ContextMenuItem<T>['visible'];
  declare readonly appliesTo: ContextMenuItem<T>['appliesTo'];
  declare readonly layout: ContextMenuItem<T>['layout'];
  declare readonly alternate: MenuItemBuilder<T> | null | undefined;
  declare readonly children: ContextMenuItem<T>['children'];
  declare readonly childOptions: ContextMenuItem<T>['childOptions'];
  declare readonly split: ContextMenuItem<T>['split'];
  declare readonly openDelay: ContextMenuItem<T>['openDelay'];
  declare readonly indeterminate: ContextMenuItem<T>['indeterminate'];
  declare readonly checked: ContextMenuItem<T>['checked'];
  declare readonly group: ContextMenuItem<T>['group'];
  declare readonly value: ContextMenuItem<T>['value'];
  declare readonly keepOpen: ContextMenuItem<T>['keepOpen'];
  declare readonly shortcut: ContextMenuItem<T>['shortcut'];
  declare readonly accessKey: ContextMenuItem<T>['accessKey'];
  declare readonly href: ContextMenuItem<T>['href'];
  declare readonly route: ContextMenuItem<T>['route'];
  declare readonly target: ContextMenuItem<T>['target'];
  declare readonly default: ContextMenuItem<T>['default'];
  declare readonly destructive: ContextMenuItem<T>['destructive'];
  declare readonly id: ContextMenuItem<T>['id'];
  declare readonly data: ContextMenuItem<T>['data'];
  declare readonly title: ContextMenuItem<T>['title'];
  declare readonly class: ContextMenuItem<T>['class'];
  declare readonly attributes: ContextMenuItem<T>['attributes'];

  /** @internal What `values()` gives for a checkbox. */
  ɵcheckboxValues?: readonly [off: unknown, on: unknown];
  /** @internal Holds `checked` when the item was given a plain boolean. */
  ɵremembered?: WritableSignal<boolean>;
  /** @internal Set from being given `checked: true` until the menu has unchecked the rest of the group. */
  ɵclaimsGroup = false;

  private ɵisIndexed = false;
  private readonly ɵwritable: Pick<ContextMenuItem<T>, 'text' | 'icon' | 'enabled' | 'click'> = {
    enabled: true,
  };

  /** The item's text. */
  get text(): ContextMenuItem<T>['text'] {
    return this.ɵwritable.text;
  }
  set text(text: ContextMenuItem<T>['text']) {
    this.ɵassign('MenuItemBuilder', { text });
  }

  /** The item's icon. */
  get icon(): ContextMenuItem<T>['icon'] {
    return this.ɵwritable.icon;
  }
  set icon(icon: ContextMenuItem<T>['icon']) {
    this.ɵassign('MenuItemBuilder', { icon });
  }

  /** Whether the item can run. Default: `true`. */
  get enabled(): ContextMenuItem<T>['enabled'] {
    return this.ɵwritable.enabled;
  }
  set enabled(enabled: ContextMenuItem<T>['enabled']) {
    this.ɵassign('MenuItemBuilder', { enabled });
  }

  /** The item's handler. */
  get click(): ContextMenuItem<T>['click'] {
    return this.ɵwritable.click;
  }
  set click(click: ContextMenuItem<T>['click']) {
    this.ɵassign('MenuItemBuilder', { click });
  }

  /** Sets the text, in any of its forms. */
  setText(text: ContextMenuItem<T>['text']): this {
    return this.ɵassign('setText()', { text });
  }

  /** Sets the text from a function of the subject. */
  setTextFunction(text: Extract<ContextMenuItem<T>['text'], (...args: never[]) => unknown>): this {
    demand('setTextFunction()', FUNCTION, text);
    return this.setText(text);
  }

  /** Sets the text from a promise or observable. Until it answers, the item shows `texts.loading`. */
  setTextPromise(text: PromiseLike<string> | Observable<string>): this {
    demand('setTextPromise()', ['a promise or an observable', isLater], text);
    return this.setText(text);
  }

  /** Sets the second line. */
  setDescription(description: ContextMenuItem<T>['description']): this {
    return this.ɵassign('setDescription()', { description });
  }

  /** Sets the icon, in any of its forms. With no argument it removes the icon. */
  setIcon(icon?: ContextMenuItem<T>['icon']): this {
    return this.ɵassign('setIcon()', { icon });
  }

  /** Sets the icon from a function of the subject. */
  setIconFunction(
    icon: (subject: T, context: ContextMenuContext<T>) => ContextMenuIcon | null | undefined,
  ): this {
    demand('setIconFunction()', FUNCTION, icon);
    return this.setIcon(icon);
  }

  /** Sets whether the item can run. No argument means `true`; `undefined` means `false`. */
  setEnabled(...given: [enabled?: ContextMenuItem<T>['enabled']]): this {
    return this.ɵassign('setEnabled()', { enabled: given.length ? given[0] : true });
  }

  /** Sets whether the item can run from a function of the subject. */
  setEnabledFunction(enabled: (subject: T, context: ContextMenuContext<T>) => ContextMenuCondition): this {
    demand('setEnabledFunction()', FUNCTION, enabled);
    return this.setEnabled(enabled);
  }

  /** Sets the handler. */
  setClick(click: ContextMenuItem<T>['click']): this {
    return this.ɵassign('setClick()', { click });
  }

  /** Sets whether the item shows. No argument means `true`; `undefined` means `false`. */
  setVisible(...given: [visible?: ContextMenuItem<T>['visible']]): this {
    return this.ɵassign('setVisible()', { visible: given.length ? given[0] : true });
  }

  /** Sets the submenu. */
  setChildren(children: ContextMenuSource<T>): this {
    return this.ɵassign('setChildren()', { children });
  }

  /** Sets where the item navigates to. It needs `withRouter()`. */
  setRoute(route: ContextMenuItem<T>['route']): this {
    return this.ɵassign('setRoute()', { route });
  }

  /** Sets the key for the menu's look-ups. */
  setId(id: string): this {
    return this.ɵassign('setId()', { id });
  }

  /** Sets the keys. They are only a label, unless `withShortcuts()` makes them run the item. */
  setShortcut(shortcut: ContextMenuItem<T>['shortcut']): this {
    return this.ɵassign('setShortcut()', { shortcut });
  }

  /** Sets whether the menu stays open after the item runs. No argument means `true`. */
  setKeepOpen(keepOpen: ContextMenuItem<T>['keepOpen'] = true): this {
    return this.ɵassign('setKeepOpen()', { keepOpen });
  }

  /**
   * Makes the item a checkbox. Given a plain boolean (default: `false`), it remembers its state.
   * `values` are what the menu's `values()` gives for it, in place of `false` and `true`.
   */
  setCheckbox(
    checked: ContextMenuItem<T>['checked'] = false,
    values?: readonly [off: unknown, on: unknown],
  ): this {
    if (values !== undefined) {
      demand(
        'setCheckbox()',
        ['[offValue, onValue] second', (pair) => Array.isArray(pair) && pair.length === 2],
        values,
      );
    }
    this.ɵassign('setCheckbox()', { type: 'checkbox', checked });
    this.ɵcheckboxValues = values;
    return this;
  }

  /**
   * Makes the item a radio. By default the group is the whole level, and the value is the item's index in it.
   * Given a plain boolean (default: `false`), it remembers its state.
   */
  setRadio(
    group?: ContextMenuItem<T>['group'],
    value?: unknown,
    checked: ContextMenuItem<T>['checked'] = false,
  ): this {
    return this.ɵassign('setRadio()', { type: 'radio', group, value, checked });
  }

  /** Sets any fields. */
  set(fields: ContextMenuItem<T>): this {
    demand('set()', ['an object of item fields', isRecord], fields);
    return this.ɵassign('set()', fields);
  }

  /** @internal Nothing is changed unless every field is right. */
  ɵassign(who: string, fields: ContextMenuItem<T>): this {
    refuseForeignFields(who, fields);
    validateFields(who, fields);
    reportOnlyWhenShown(fields);
    if (this.ɵisRearrangedBy(fields)) changes.rearrangements++;
    for (const [name, value] of Object.entries(fields)) {
      const holder = ASSIGNABLE_FIELDS.includes(name) ? this.ɵwritable : this;
      Object.assign(holder, { [name]: value });
    }
    if (fields.alternate && !(fields.alternate instanceof MenuItemBuilder)) {
      const alternate = new MenuItemBuilder<T>().ɵassign(`${who}: the alternate`, fields.alternate);
      Object.assign(this, { alternate });
    }
    const hasState = typeOf(this) === 'checkbox' || typeOf(this) === 'radio';
    const isHeldByApp = isFunction(this.checked) || isRecord(this.checked);
    if (hasState && !isHeldByApp) this.ɵremember(!!this.checked);
    builderRevision.bump();
    return this;
  }

  /** @internal A menu has noted the item's `id` and children, so a change to them must be told from now on. */
  ɵmarkIndexed(): void {
    this.ɵisIndexed = true;
  }

  private ɵisRearrangedBy(fields: ContextMenuItem<T>): boolean {
    const changesAny = (...names: (keyof ContextMenuItem)[]): boolean =>
      names.some((name) => name in fields && fields[name] !== this[name]);
    const isRadio = typeOf(this) === 'radio' || typeOf({ group: this.group, ...fields }) === 'radio';
    if (isRadio && changesAny('type', 'group', 'checked')) return true;
    return this.ɵisIndexed && changesAny('id', 'children', 'alternate');
  }

  /** Puts a signal in place of a plain boolean, for the menu to toggle. */
  private ɵremember(isChecked: boolean): void {
    this.ɵremembered ??= signal(false);
    this.ɵclaimsGroup = isChecked;
    untracked(() => this.ɵremembered?.set(isChecked));
    Object.assign(this, { checked: this.ɵremembered });
  }
}

export function createItem<T>(
  who: string,
  text: ContextMenuItem<T>['text'],
  click: ContextMenuItem<T>['click'],
): MenuItemBuilder<T> {
  return new MenuItemBuilder<T>().ɵassign(who, { text, click });
}
