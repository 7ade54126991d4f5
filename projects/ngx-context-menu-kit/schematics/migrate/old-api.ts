import { FORK, ORIGINAL, type OldPackage } from '../packages';
import { call, closeAll, hasOpenMenu, list, rename, show, type MemberRule } from './member-rules';

/** The old packages' exports that this library has under the same name. */
export const KEPT_EXPORTS: readonly string[] = [
  'CONTEXT_MENU_OPTIONS',
  'CancelContextMenuEvent',
  'CloseContextMenuEvent',
  'CloseLeafMenuEvent',
  'ContextMenuAttachDirective',
  'ContextMenuComponent',
  'ContextMenuDirective',
  'ContextMenuItemDirective',
  'ContextMenuModule',
  'ContextMenuService',
  'ExecuteContextMenuEvent',
  'IContextMenuClickEvent',
  'IContextMenuContext',
  'IContextMenuOptions',
  'ILinkConfig',
];

/** The old packages' types that this library has under another name. */
export const RENAMED_EXPORTS: ReadonlyMap<string, string> = new Map([
  ['ContextMenuOpenEvent', 'IContextMenuClickEvent'],
]);

interface Member {
  /** Absent when the member carries over as it is. */
  rule?: MemberRule;
  /** Given where the type leads on to other members, or decides how a binding is rewritten. */
  type?: string;
}

const gone = (...names: string[]): Record<string, Member> =>
  Object.fromEntries(names.map((name) => [name, { rule: list(`\`${name}\` has no counterpart.`) }]));

const emitter = (payload: string): Member => ({ type: `import('@angular/core').EventEmitter<${payload}>` });

const ITEMS = {
  menuItems: { type: `import('@angular/core').QueryList<ContextMenuItemDirective>` },
  visibleMenuItems: { type: 'ContextMenuItemDirective[]' },
};

/** The members of the old packages' classes and events that a migration has to know. */
export const OLD_API: Record<OldPackage, Record<string, Record<string, Member>>> = {
  [ORIGINAL]: {
    ContextMenuModule: {},
    ContextMenuService: {
      destroySubMenus: {
        rule: list('For `destroySubMenus`, use `destroyLeafMenu({ exceptRootMenu: true })`, once a level.'),
      },
      openContextMenu: { rule: list('Use `show.next()` or `open()` for `openContextMenu()`.') },
      getLastAttachedOverlay: {
        rule: list('Use `current()`, the open menu, for `getLastAttachedOverlay()`.'),
      },
      ...gone('attachContextMenu', 'isDestroyingLeafMenu', 'isLeafMenu', 'triggerClose'),
    },
    ContextMenuComponent: {
      ...ITEMS,
      ...gone('evaluateIfFunction', 'isMenuItemVisible', 'links', 'menuElement', 'setVisibleMenuItems'),
    },
    ContextMenuAttachDirective: { onContextMenu: { rule: rename('open') } },
    ContextMenuItemDirective: gone(
      'currentItem',
      'disabled',
      'elementRef',
      'evaluateIfFunction',
      'isActive',
      'setActiveStyles',
      'setInactiveStyles',
      'triggerExecute',
    ),
  },
  [FORK]: {
    ContextMenuModule: {},
    ContextMenuService: {
      show: { rule: show },
      closeAll: { rule: closeAll },
      hasOpenMenu: { rule: hasOpenMenu, type: '() => boolean' },
    },
    ContextMenuComponent: {
      ...ITEMS,
      open: emitter('ContextMenuOpenEvent'),
      disabled: { type: 'boolean' },
      value: { rule: rename('item') },
      isOpen: { rule: list("Use the trigger's `isOpen()` or the service's `current()`."), type: 'boolean' },
      show: { rule: list("Use the service's `open(menu, { anchor, subject })`.") },
      hide: { rule: list("Use the service's `closeAllContextMenus()`.") },
      dir: { rule: list('A menu takes its direction from its trigger: set `dir` there, or further out.') },
      ...gone('openContextMenu'),
    },
    ContextMenuDirective: {
      contextMenu: { type: 'ContextMenuComponent' },
      contextMenuValue: { rule: rename('contextMenuSubject') },
      isOpen: { rule: call, type: 'boolean' },
      onContextMenu: { rule: rename('open') },
      ...gone('tabindex'),
    },
    ContextMenuItemDirective: {
      execute: emitter('ExecuteEvent'),
      subMenu: { type: 'ContextMenuComponent' },
      disabled: { rule: list('Use `enabled`, which is the inverse of `disabled`.') },
      ...gone('triggerExecute', 'value'),
    },
    ExecuteEvent: { event: {}, value: { rule: rename('item') } },
    ContextMenuOpenEvent: {
      value: { rule: rename('item') },
      ...gone('anchoredTo', 'parentContextMenu', 'x', 'y'),
    },
  },
};

/** Spares the compiler from working out the type of every other expression in the app. */
export const OLD_MEMBERS: ReadonlySet<string> = new Set(
  Object.values(OLD_API).flatMap((classes) => Object.values(classes).flatMap(Object.keys)),
);
