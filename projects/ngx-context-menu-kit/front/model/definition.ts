import type { Asked } from './context';
import type { CloseContextMenuEvent, IContextMenuClickEvent } from './events';
import type { ContextMenuItem } from './item';
import type { ContextMenuOptions } from './options';
import type { ContextMenuEntry } from './source';

/** What every source comes down to. Only `<context-menu>` needs the optional members. */
export interface MenuDefinition {
  entries(): readonly ContextMenuEntry[];
  options?(): ContextMenuOptions | undefined;
  disabled?(): boolean;
  usesBootstrap?(): boolean;
  /** The menu closes if this leaves the page. */
  element?: Element;
  /** Until its first change detection, its items have no inputs. */
  isUnchecked?: boolean;
  isDestroyed?: boolean;
  /** Whether the app hears of its opening, or reads its `item`. */
  isWatched?(): boolean;
  /** Has the next change detection bring the menu's bindings up to date. */
  markForCheck?(): void;
  /** Called before the entries are read for an opening. What it returns is called once that is over. */
  use?(opening: IContextMenuClickEvent): () => void;
  /** Called after each check of the view that declares the menu. */
  checked?: Set<() => void>;
  /** Plug-ins add to it. Its items inherit no `appliesTo`, and as a submenu with nothing to show it hides its parent. */
  isShared?: boolean;
  /** Gives a menu that is below this one, with this one's overrides laid over its items. */
  enclose?(inner: MenuDefinition): MenuDefinition;
  /** Gives an item that is no entry, such as an alternate, with the overrides that the entries have. */
  override?(item: ContextMenuItem): ContextMenuItem;
  /** It is about these records, whichever trigger shows it. */
  lend?(): Asked;
  /** Called when the list of visible items changes. */
  shown?(items: ContextMenuItem[]): void;
  opened?(opening: IContextMenuClickEvent): void;
  closed?(event: CloseContextMenuEvent): void;
}

/**
 * The definition of each builder and `<context-menu>`. It is not a member of theirs under a symbol,
 * because bundlers keep a class with a computed key even when nothing uses it.
 */
export const definitions = new WeakMap<object, MenuDefinition>();

export function definitionOf(source: unknown): MenuDefinition | undefined {
  return definitions.get(source as object);
}
