import type { Injector, Signal } from '@angular/core';
import type { ContextMenuIcon, ContextMenuItem, ContextMenuOptions } from 'ngx-context-menu-kit';
import type { Untyped } from 'ngx-context-menu-kit/private/front';

/** An item outside a menu, for the records of now. One with children is a source: `[contextMenu]="action"`. */
export interface ContextMenuAction<T = Untyped> {
  /** The item's `id`. */
  readonly id: string | undefined;
  /** The item's `type`. */
  readonly type: 'command' | 'checkbox' | 'radio';
  /** The item's `data`. */
  readonly data: unknown;
  /** Whether the item is `destructive`. */
  readonly destructive: boolean;
  /** The item itself. */
  readonly menuItem: ContextMenuItem<T>;
  /** The item's text. For a template item it is the input `text`. */
  readonly text: Signal<string>;
  /** The item's icon, which `[contextMenuIcon]` draws. */
  readonly icon: Signal<ContextMenuIcon | undefined>;
  /** The item's second line. */
  readonly description: Signal<string | undefined>;
  /** The item's keys, as a menu shows them. */
  readonly shortcut: Signal<string | undefined>;
  /** Where the item's `href` or `route` leads, while it is enabled. */
  readonly href: Signal<string | undefined>;
  /** Whether it and all its parents are enabled. False while a first answer is pending, and while it is busy. */
  readonly enabled: Signal<boolean>;
  /** Whether `run()` is waiting for an answer, or the promise of its last run on any of these records has yet to settle. */
  readonly busy: Signal<boolean>;
  /** Whether it is a checked checkbox or radio. */
  readonly checked: Signal<boolean>;
  /** Whether it is a checkbox or radio that shows a dash. */
  readonly indeterminate: Signal<boolean>;
  /** Whether a separator comes before it. */
  readonly startsGroup: Signal<boolean>;
  /** The actions of its submenu, which is read on first use. */
  readonly children: Signal<readonly ContextMenuAction<T>[]>;
  /** Asks its conditions afresh, and runs it as a pick in a menu does. Tells whether it ran, once its own promise has settled. */
  run(event?: Event): Promise<boolean>;
}

/** What `injectContextMenuActions` takes. A trigger's options will do. */
export interface ContextMenuActionsConfig<T = Untyped> extends Pick<
  ContextMenuOptions<T>,
  'selection' | 'subjectKey' | 'iconFor' | 'onEvent'
> {
  /** The record that the actions are for. Where it is `null` or `undefined` there is none. Default: the selection. */
  subject?: T | Signal<T | null | undefined>;
  /** The actions end with it. Default: that of the injection context. */
  injector?: Injector;
}
