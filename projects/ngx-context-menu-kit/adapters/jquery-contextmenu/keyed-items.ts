import type {
  ContextMenuCondition,
  ContextMenuContext,
  ContextMenuItem,
  MenuBuilder,
} from 'ngx-context-menu-kit';
import { MenuBuilder as Builder, MenuItemBuilder } from 'ngx-context-menu-kit/private/builder';
import { htmlContent } from 'ngx-context-menu-kit/fields';
import { isRecord, isString, refuse, type Untyped } from 'ngx-context-menu-kit/private/front';
import { isPromise } from '../shared/is-promise';
import { pageJQuery, wrapped } from './jquery';
import { CheckStates, groupName } from './check-states';
import { keyedContext } from './context';
import { customRow } from './custom-types';
import { keyedIcon } from './icons';
import { keyedInput } from './inputs';
import { keyedLabel } from './labels';
import type { KeyedItem, KeyedItems, KeyedOptions, KeyedType } from './types';
import { validateItems, validateNotBlank, validateOptions } from './validation';
import { markupOf } from '../shared/label-markup';

/** One map of items, and whether it was written for contextMenuCommon. */
interface Level {
  items: KeyedItems;
  isCommon: boolean;
}

const TYPES = 'text, textarea, select, checkbox, radio, html, cm_separator or a name in "types"';

/**
 * A menu from the `items` map of jQuery contextMenu or contextMenuCommon. The keys become ids, so `values()` reads
 * the inputs.
 */
export function fromKeyedItems<T = Untyped>(
  items: KeyedItems<T>,
  options: KeyedOptions<T> = {},
): MenuBuilder<T> {
  if (typeof ngDevMode === 'undefined' || ngDevMode) validateOptions(options);
  const menu = new Builder<T>();
  if (options.title) menu.addHeader(options.title);
  return new KeyedReader(options).menuOf(items, false, menu);
}

/** Reads one menu with its submenus. */
class KeyedReader {
  readonly #options: KeyedOptions;
  /** A map that contains itself becomes a menu that contains itself. */
  readonly #menus = new Map<KeyedItems, MenuBuilder>();
  readonly #accessKeys = new Set<string>();
  readonly #states = new CheckStates();

  constructor(options: KeyedOptions) {
    this.#options = options;
  }

  menuOf(items: KeyedItems, isInCommon: boolean, menu = new Builder()): MenuBuilder {
    if (typeof ngDevMode === 'undefined' || ngDevMode) validateItems(items);
    const known = this.#menus.get(items);
    if (known) return known;
    this.#menus.set(items, menu);
    const level = { items, isCommon: isInCommon || Object.values(items).some(isForCommon) };
    for (const [key, item] of Object.entries(items)) menu.add(this.#entryOf(key, item, level));
    return menu;
  }

  #entryOf(key: string, item: KeyedItem | string, level: Level): MenuItemBuilder | null {
    if (typeof item === 'string') return null;
    const entry = new MenuItemBuilder().set({
      id: key,
      icon: keyedIcon(key, item),
      class: item.className,
      attributes: Object.fromEntries(
        Object.entries(item.dataAttr ?? {}).map(([name, value]) => [`data-${name}`, value]),
      ),
      enabled: (subject, context) => !answerOf(item.disabled, key, subject, context),
      visible: (subject, context) =>
        item.visible === undefined || answerOf(item.visible, key, subject, context),
    });
    this.#giveKind(entry, key, item, level);
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      if (!this.#customType(item)) validateNotBlank(key, item);
    }
    if (entry.type === 'passive' || entry.type === 'separator') return entry;
    if (!entry.content) entry.set(keyedLabel(item));
    entry.set({ accessKey: this.#claimAccessKey(item) });
    if (item.items && !entry.type) this.#addSubmenu(entry, item.items, level);
    return entry;
  }

  #giveKind(entry: MenuItemBuilder, key: string, item: KeyedItem, level: Level): MenuItemBuilder {
    const { type, html } = item;
    const fill = this.#customType(item);
    if (fill) return entry.set(customRow(fill, item, this.#actionOf(key, item)));
    if (!type || type === 'sub') return entry.setClick(this.#actionOf(key, item));
    // The library takes both spellings.
    if (/^cm_sep[ae]rator$/.test(type)) return entry.set({ type: 'separator' });
    if (type === 'html') {
      return entry.set({ type: 'passive', content: htmlContent(markupOf(html)) });
    }
    if (level.isCommon && isCheckable(item)) return this.#makeCheckable(entry, key, item, level);
    const input = keyedInput(key, item, this.#states);
    return entry.set(input ?? refuse(`fromKeyedItems(): "type" of "${key}"`, TYPES, type));
  }

  #customType({ type }: KeyedItem): KeyedType | undefined {
    const tables = [this.#options.types, pageJQuery()?.contextMenu?.types];
    return type ? tables.find((types) => types && Object.hasOwn(types, type))?.[type] : undefined;
  }

  /** In contextMenuCommon a checkbox or radio is a command: it runs the callback and closes the menu. */
  #makeCheckable(entry: MenuItemBuilder, key: string, item: KeyedItem, { items }: Level): MenuItemBuilder {
    const { checked, uncheckOthers } = this.#states.ofCommand(item, items);
    const { value } = item;
    const action = this.#actionOf(key, item);
    if (item.type === 'radio') entry.setRadio(groupName(item), value, checked);
    else entry.setCheckbox(checked, Array.isArray(value) ? [value[0], value[1]] : [false, value ?? true]);
    return entry.setClick((subject, context) => {
      uncheckOthers();
      return action(subject, context);
    });
  }

  #actionOf(key: string, item: KeyedItem): NonNullable<ContextMenuItem['click']> {
    return (subject, context) => {
      const callback = item.callback ?? this.#options.callback;
      const result = callback?.call(
        wrapped(context.trigger),
        key,
        keyedContext(subject, context),
        context.event,
      );
      if (result === false) context.keepOpen();
      return result;
    };
  }

  #claimAccessKey({ accesskey = '' }: KeyedItem): string | undefined {
    const letters = `${accesskey}`.toLowerCase().match(/(?<!\S)\S/gu);
    const free = letters?.find((letter) => !this.#accessKeys.has(letter));
    if (free) this.#accessKeys.add(free);
    return free;
  }

  #addSubmenu(entry: MenuItemBuilder, items: NonNullable<KeyedItem['items']>, { isCommon }: Level): void {
    if (!isPromise(items)) {
      entry.setChildren(this.menuOf(items, isCommon));
      return;
    }
    const submenu = Promise.resolve(items as PromiseLike<KeyedItems>)
      .catch(itemsOfRejection)
      .then((loaded) => this.menuOf(loaded, isCommon));
    entry.setChildren(submenu);
    // `values()` looks into builders, not promises. A failure is reported when the submenu opens.
    submenu.then(
      (menu) => {
        if (entry.children === submenu) entry.setChildren(menu);
      },
      () => undefined,
    );
  }
}

function isCheckable({ type }: KeyedItem): boolean {
  return type === 'checkbox' || type === 'radio';
}

/** Whether the item has a field that only contextMenuCommon reads. A custom type may read any field. */
function isForCommon(item: KeyedItem | string): boolean {
  if (isString(item) || (item.type && !isCheckable(item))) return false;
  return (
    ('label' in item && !item.name) || (isCheckable(item) && ('checked' in item || 'radiogroup' in item))
  );
}

/** What a function gives is passed on as it is, so that the menu can wait for it or follow it. */
function answerOf(
  given: KeyedItem['disabled'],
  key: string,
  subject: unknown,
  context: ContextMenuContext,
): ContextMenuCondition {
  if (typeof given !== 'function') return given === true;
  return given.call(wrapped(context.trigger), key, keyedContext(subject, context)) as ContextMenuCondition;
}

/** jQuery contextMenu has a promise rejected with the message or the items to show. */
function itemsOfRejection(reason: unknown): KeyedItems {
  if (typeof reason === 'string') return { error: { name: reason, disabled: true } };
  const values =
    isRecord(reason) && Object.getPrototypeOf(reason) === Object.prototype ? Object.values(reason) : [];
  if (values.some((value) => isRecord(value) && ('name' in value || 'label' in value)))
    return reason as KeyedItems;
  throw reason;
}
