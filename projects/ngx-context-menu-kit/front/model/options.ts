import type { ContextMenuEvent } from './events';
import type { ContextMenuContext, ContextMenuIcon, Live, Untyped } from './item';
import type { ContextMenuSource } from './source';

/** A side of the anchor and an alignment along it. In right-to-left text all of it mirrors, sides included. */
export type ContextMenuPlacement = `${'top' | 'bottom' | 'left' | 'right'}${'' | '-start' | '-end'}`;

/** What to do when a menu does not fit: `'flip'` and then shift, only `'shift'`, or `'none'`. */
export type ContextMenuFit = 'flip' | 'shift' | 'none';

/** What a menu is placed against. `{ x, y }` is a point in the viewport, and a `Range` has `getBoundingClientRect()`. */
export type ContextMenuAnchor =
  | 'pointer'
  | 'trigger'
  | Element
  | { x: number; y: number }
  | { getBoundingClientRect(): Pick<DOMRect, 'left' | 'top' | 'width' | 'height'> };

/** A gesture that opens a menu, or the name of any DOM event. */
export type ContextMenuOpenOn =
  'contextmenu' | 'click' | 'dblclick' | 'hover' | 'focus' | 'none' | (string & {});

/** Something that closes a menu, or the name of any DOM event. `'userScroll'` is `'scroll'` for the user's own scrolling only. */
export type ContextMenuCloseOn =
  'outside' | 'scroll' | 'userScroll' | 'resize' | 'blur' | 'leave' | (string & {});

/** The CDK's `SelectionModel`, which is told by its shape, an array or a `Set`. */
export type ContextMenuSelection<T = Untyped> =
  { readonly selected: readonly T[]; isSelected(record: T): boolean } | readonly T[] | ReadonlySet<T>;

/** Every word that the library shows or announces. */
export interface ContextMenuTexts {
  /** The root level's accessible name, where there is no `ariaLabel` or `heading`. Default: `'Context menu'`. */
  menu?: string;
  /** What a pending text or source shows. Default: `'Loading…'`. */
  loading?: string;
  /** What an empty submenu says. Default: `'Empty'`. */
  empty?: string;
  /** What a text or source that has failed shows. Default: `'Could not load'`. */
  error?: string;
  /** The search field's name and placeholder. Default: `'Search'`. */
  search?: string;
  /** What a search that finds nothing shows. Default: `'No matches'`. */
  noMatch?: string;
  /** Begins the name of the row that goes back in a sheet. Default: `'Back'`. */
  back?: string;
  /** The name of a sheet's handle. Default: `'Close'`. */
  close?: string;
  /** What is announced of a search. Default: such as `'3 matches'`. */
  matches?(count: number): string;
  /** How keys are shown. It gets them in the system's signs, such as `'Ctrl+D'` or `'⌘D'`. Default: as they are. */
  shortcut?(keys: string): string;
}

/**
 * A trigger's or a call's options win over the menu's own, which win over `provideContextMenu`. `onEvent`, `menuClass`
 * and `texts` add up instead. A menu's own options cannot hold those from `openOn` to `propagate`, which are the trigger's.
 */
export interface ContextMenuOptions<T = Untyped> {
  /** The gestures that open the menu. Default: `'contextmenu'`, which is right-click, long press, the Menu key and Shift+F10. */
  openOn?: ContextMenuOpenOn | readonly ContextMenuOpenOn[];
  /** Makes one trigger serve every descendant that matches, later ones too. Default: none. */
  selector?: string;
  /** Gives the subject for the element that the menu opens on. Default: the trigger's subject. */
  subjectFor?(element: Element): T | null | undefined;
  /** Milliseconds before a hover trigger opens. Default: 200. */
  hoverDelay?: number;
  /** Milliseconds before a long press opens, or `false` for no long press. Default: 500. */
  longPressDelay?: number | false;
  /** Holding this key gives the browser's menu. Default: `'alt'`. */
  nativeKey?: 'alt' | 'shift' | 'ctrl' | 'meta' | false;
  /** A CSS selector for what keeps the browser's menu inside the trigger, or `''` for nothing. Default: the text boxes that the user can see and edit. */
  nativeIn?: string;
  /** What shows when the source is null, disabled or empty: the next trigger outward, the browser's menu or none. Default: `'outer'`. */
  fallback?: 'outer' | 'native' | 'nothing';
  /** Append the outer triggers' items, each with its own subject. Default: `false`. */
  inherit?: boolean;
  /** Let the opening event go on bubbling. Default: `false`. */
  propagate?: boolean;
  /** The selected records. The menu is about all of them if the subject is among them, or if no subject is given. Default: none. */
  selection?: ContextMenuSelection<T> | (() => ContextMenuSelection<T> | null | undefined);
  /** What makes two records the same. An open menu then takes their newest copies. Default: a `SelectionModel`'s rule, else identity. */
  subjectKey?(subject: T): unknown;
  /** Text above the root level that names the records. It is the menu's accessible name, unless `ariaLabel` is set. */
  heading?: Live<T, string | null | undefined>;

  /** What the menu is placed against. Default: the trigger if it is a button that opens on a click, else the pointer if there is one, else the caret or the focused element. */
  anchor?: ContextMenuAnchor | ((subject: T, context: ContextMenuContext<T>) => ContextMenuAnchor);
  /** The side of the anchor, and the alignment along it. Default: `'bottom-start'`. */
  placement?: ContextMenuPlacement;
  /** Pixels between the anchor and the menu. Default: 0. */
  offset?: number;
  /** Draw an arrow that points at the anchor, unless the menu covers it. Default: `false`. */
  arrow?: boolean;
  /** What a menu that does not fit does, on both axes or on each. Default: `'flip'`. */
  fit?: ContextMenuFit | { x?: ContextMenuFit; y?: ContextMenuFit };
  /** Pixels kept free at the viewport's edge. Default: 8. */
  margin?: number;
  /** Where the overlay goes. Default: the dialog, popover or fullscreen element around the trigger, else the body. */
  container?: Element;
  /** What closes the menu. It replaces the default. Default: `['outside', 'scroll', 'resize', 'blur']`, and `'leave'` too for a hover trigger. */
  closeOn?: readonly ContextMenuCloseOn[];
  /** Milliseconds between the pointer leaving and `'leave'` closing the menu. Default: 300. */
  leaveDelay?: number;
  /** A layer that takes the outside click; a string is its class. Default: `false`. */
  backdrop?: boolean | string;
  /** Whether releasing the mouse's opening press over an item runs it. Default: `true`, except on a canvas and where the app has captured the pointer. */
  dragToPick?: boolean;
  /** Milliseconds that the pointer rests on an item before its submenu opens, or `false` for never. Default: 100. */
  submenuOpenDelay?: number | false;
  /** Milliseconds that a submenu stays after the pointer has moved to another item. Default: 300. */
  submenuCloseDelay?: number;
  /** The look. `'none'` gives layout only. Default: `'auto'`, which follows the trigger's `color-scheme`. */
  theme?: 'auto' | 'light' | 'dark' | 'none';
  /** A built-in animation or a class of your own. It plays backwards on closing. Default: `'fade'`. */
  animation?: 'fade' | 'zoom' | 'pop' | 'flip' | 'slide' | 'none' | (string & {});
  /** Extra classes for the menu and its submenus. Default: none. */
  menuClass?: string;
  /** Gives the icon for an `icon` that is a string, or nothing to leave it as CSS classes. Default: none. */
  iconFor?(name: string): ContextMenuIcon | null | undefined;
  /** The menu's accessible name. Default: `'Context menu'`, and for a submenu its item's text. */
  ariaLabel?: string;
  /** The library's words, or a signal or function that gives them. Those given in several places add up. */
  texts?: ContextMenuTexts | (() => ContextMenuTexts | null | undefined);
  /** Makes an empty menu open and say this. Default: none, and an empty submenu says `'Empty'`. */
  emptyText?: string;
  /** With `withSearch()`: whether there is a search field, or from how many items on, submenus counted. In `childOptions`, the submenu's own. Default: 15. */
  search?: boolean | number;
  /** With `search`: gives the matches, in place of the level's own items. It is called with `''`, then after each pause in typing. */
  searchSource?(subject: T, context: ContextMenuContext<T> & { query: string }): ContextMenuSource<T>;
  /** With `withSheet()`: whether the menu is a bottom sheet. Default: `'auto'`, when opened by touch on a screen whose shorter side is under 600 px. */
  sheet?: boolean | 'auto';
  /** Gets every event of this menu: the place for a menu-wide click or hover handler. Default: none. */
  onEvent?(event: ContextMenuEvent<T>): void;
}

/** What `ContextMenuService.open` and `attach` take: the options, and what the menu opens on. */
export interface ContextMenuConfig<T = Untyped> extends ContextMenuOptions<T> {
  /** Handed to every function of the menu's items. */
  subject?: T | null;
  /** The event that asks for the menu. It gives the position and the trigger. `attach` has no use for it. */
  event?: Event;
}

/** What `ContextMenuModule.forRoot` takes. */
export interface IContextMenuOptions {
  /** Use Bootstrap 4 or 5 classes in template menus, and leave the look to Bootstrap. Default: `false`. */
  useBootstrap4?: boolean;
  /** Accepted, with no effect: a menu always takes focus. */
  autoFocus?: boolean;
}
