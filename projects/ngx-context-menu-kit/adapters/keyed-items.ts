import { type ContextMenuItem, MenuBuilder, MenuItemBuilder } from 'ngx-context-menu-kit';
import { htmlContent } from 'ngx-context-menu-kit/fields';
import { isElement, isObject, isPromise, wrongValue } from './checks';
import { keyedContext } from './keyed-context';
import { keyedInput, type RadioGroups } from './keyed-inputs';
import type { KeyedCallback, KeyedItem, KeyedItems } from './keyed-types';
import { labelMarkup, markupOf } from './label-markup';
import type { Untyped } from './untyped';

const TYPES = 'text, textarea, select, checkbox, radio, html or cm_separator';

/**
 * A menu from the `items` map of jQuery contextMenu. The keys become ids, so `values()` reads the inputs.
 * `callback` runs for every command that has none of its own.
 */
export function fromKeyedItems<T = Untyped>(
  items: KeyedItems<T>,
  { callback }: { callback?: KeyedCallback<T> } = {},
): MenuBuilder<T> {
  checkCallback('fromKeyedItems(): "callback"', callback);
  return new KeyedReader(callback).menuOf(items);
}

/** Reads one menu with its submenus. */
class KeyedReader {
  /** A map that contains itself becomes a menu that contains itself. */
  private readonly menus = new Map<KeyedItems, MenuBuilder>();
  private readonly accessKeys = new Set<string>();
  private readonly radioGroups: RadioGroups = new Map();

  constructor(private readonly callback: KeyedCallback | undefined) {}

  menuOf(items: KeyedItems): MenuBuilder {
    if (!isObject(items) || isPromise(items))
      throw wrongValue('fromKeyedItems()', 'an object of items by key', items);
    const known = this.menus.get(items);
    if (known) return known;
    const menu = new MenuBuilder();
    this.menus.set(items, menu);
    for (const [key, item] of Object.entries(items)) menu.add(this.entryOf(key, item));
    return menu;
  }

  private entryOf(key: string, item: KeyedItem | string): MenuItemBuilder | null {
    if (typeof item === 'string') return null;
    if (!isObject(item))
      throw wrongValue(`fromKeyedItems(): "${key}"`, 'an item or a separator string', item);
    const entry = new MenuItemBuilder().set({
      ...this.kindOf(key, item),
      id: key,
      icon: iconOf(key, item),
      class: item.className,
      attributes: Object.fromEntries(
        Object.entries(item.dataAttr ?? {}).map(([name, value]) => [`data-${name}`, value]),
      ),
      enabled: (subject, context) =>
        typeof item.disabled === 'function'
          ? !item.disabled.call(context.trigger, key, keyedContext(subject, context))
          : item.disabled !== true,
      visible: (subject, context) =>
        typeof item.visible === 'function'
          ? !!item.visible.call(context.trigger, key, keyedContext(subject, context))
          : item.visible === undefined || item.visible === true,
    });
    if (entry.type === 'passive' || entry.type === 'separator') return entry;
    entry.set({ ...labelOf(item), accessKey: this.claimAccessKey(item) });
    if (item.items && !entry.type) this.addSubmenu(entry, item.items);
    return entry;
  }

  private kindOf(key: string, item: KeyedItem): ContextMenuItem {
    const { type, html } = item;
    if (!type || type === 'sub') return { click: this.actionOf(key, item) };
    // The library takes both spellings.
    if (/^cm_sep[ae]rator$/.test(type)) return { type: 'separator' };
    if (type === 'html') return { type: 'passive', content: htmlContent(markupOf(html)) };
    const input = keyedInput(key, item, this.radioGroups);
    if (!input) throw wrongValue(`fromKeyedItems(): "type" of "${key}"`, TYPES, type);
    return input;
  }

  private actionOf(key: string, item: KeyedItem): ContextMenuItem['click'] {
    checkCallback(`fromKeyedItems(): "callback" of "${key}"`, item.callback);
    return (subject, context) => {
      const callback = item.callback ?? this.callback;
      const result = callback?.call(context.trigger, key, keyedContext(subject, context), context.event);
      if (result === false) context.keepOpen();
      return result;
    };
  }

  private claimAccessKey({ accesskey = '' }: KeyedItem): string | undefined {
    const letters = `${accesskey}`.toLowerCase().match(/(?<!\S)\S/gu);
    const free = letters?.find((letter) => !this.accessKeys.has(letter));
    if (free) this.accessKeys.add(free);
    return free;
  }

  private addSubmenu(entry: MenuItemBuilder, items: NonNullable<KeyedItem['items']>): void {
    if (!isPromise(items)) return void entry.setChildren(this.menuOf(items));
    const submenu = Promise.resolve(items as PromiseLike<KeyedItems>)
      .catch(itemsOfRejection)
      .then((loaded) => this.menuOf(loaded));
    entry.setChildren(submenu);
    // `values()` looks into builders, not promises. A failure is reported when the submenu opens.
    submenu.then(
      (menu) => entry.children === submenu && entry.setChildren(menu),
      () => undefined,
    );
  }
}

function labelOf({ name, isHtmlName }: KeyedItem): ContextMenuItem {
  return isHtmlName ? { content: labelMarkup(() => name) } : { text: `${name ?? ''}` };
}

function iconOf(key: string, item: KeyedItem): ContextMenuItem['icon'] {
  const { icon } = item;
  if (typeof icon === 'function') {
    return (_, { trigger }) => {
      // The row is the menu's to draw, so what the function does to its element goes to one outside the page.
      const result = icon.call(trigger, trigger, document.createElement('li'), key, item);
      return isElement(result)
        ? result.getAttribute('class')
        : typeof result === 'string'
          ? result
          : undefined;
    };
  }
  if (!icon || /^fa[bsdrl]? /.test(icon)) return icon;
  return icon.startsWith('fa-') ? `fa ${icon}` : `context-menu-icon context-menu-icon-${icon}`;
}

/** jQuery contextMenu has a promise rejected with the message or the items to show. */
function itemsOfRejection(reason: unknown): KeyedItems {
  if (typeof reason === 'string') return { error: { name: reason, disabled: true } };
  const values =
    isObject(reason) && Object.getPrototypeOf(reason) === Object.prototype ? Object.values(reason) : [];
  if (values.some((value) => isObject(value) && 'name' in value)) return reason as KeyedItems;
  throw reason;
}

function checkCallback(who: string, callback: unknown): void {
  if (callback && typeof callback !== 'function') throw wrongValue(who, 'a function', callback);
}
