// Selectors that picked a part of the old packages' menus, and pick nothing or something else in ours.
import { matchesInCode } from '../../workspace/languages';
import type { TextFile } from '../../workspace/text-file';
import { BOX } from './box';
import type { MenuMarkup, Target } from './menu-markup';
import type { StyleRule } from './rules';

const ITEM = 'An item is `.ngx-contextmenu li > a`, and its `li` has the class `active` or `disabled`.';
const SEPARATOR = 'A separator is `.ngx-contextmenu li.divider`.';
const PASSIVE = 'A passive item is `.ngx-contextmenu .passive`.';
const THE_BOX = `The menu's box is \`${BOX}\`.`;

/** The old packages' own names, with what takes their place. */
const GONE: Record<string, string> = {
  'context-menu-content': THE_BOX,
  // Versions 8 to 16 of the fork.
  '.ngx-contextmenu--dropdown-menu': THE_BOX,
  '.ngx-contextmenu--item-content': ITEM,
  '.ngx-contextmenu--item-content-passive': PASSIVE,
  '.ngx-contextmenu--parent-menu': 'An item with a submenu is `.ngx-contextmenu .hasSubMenu`.',
  // From version 17.
  '.ngx-context-menu-item': ITEM,
  '.ngx-contextmenu-item--passive': PASSIVE,
  '.ngx-contextmenu-overlay': 'The overlay is `.cdk-overlay-pane.ngx-contextmenu`.',
};

const GONE_NAME = new RegExp(
  Object.keys(GONE)
    .map((name) => `${name.startsWith('.') ? '\\' : '(?<![\\w./#-])'}${name}(?![\\w-])`)
    .join('|'),
  'g',
);

/** What no longer matches in a menu, as `wrapper inside inside`. */
const CHANGED: { pattern: RegExp; cure: string; isForkOnly?: boolean }[] = [
  { pattern: /^\S+( ul\S*)?( li\S*)? button\b/, cure: ITEM, isForkOnly: true },
  { pattern: / \S*\[role=.?menuitem.?\]\S*(\.active|[.:]disabled)/, cure: ITEM, isForkOnly: true },
  { pattern: /^\S+( ul\S*)?( li\S*)? hr\b/, cure: SEPARATOR, isForkOnly: true },
  { pattern: /^\S*(\[role=|::-webkit-scrollbar)/, cure: THE_BOX, isForkOnly: true },
  { pattern: / a(\.active|\[href\]|:link)(?![\w-])/, cure: ITEM },
];

/** In code too, where a test or a component may look for the menu. */
export function listGoneNames(file: TextFile): void {
  matchesInCode(file, GONE_NAME).forEach(({ index, 0: name }) => listGone(file, index, name));
}

export function listChangedSelectors(rule: StyleRule, markup: MenuMarkup, isFork: boolean): void {
  if (rule.isAtRule) {
    return;
  }
  const { file } = rule;
  for (const { start, end, resolved } of rule.selectors) {
    const own = file.text.slice(start, end);
    const gone = resolved.join().match(GONE_NAME);
    const target = markup.targetOf(resolved[0]);
    if (gone) {
      // Sass joins `&--item-content` to the name around it, so the text never holds it whole.
      const suffix = /&([\w-]+)/.exec(own)?.[1];
      gone.filter((name) => suffix && name.endsWith(suffix)).forEach((name) => listGone(file, start, name));
    } else if (target && !target.isShared && rule.statements.length) {
      const change = changeTo(target, isFork);
      const advice = change
        ? `\`${own}\` no longer picks that part of the menu. ${change}`
        : !markup.isAllBootstrap && highlightAdvice(rule, target);
      if (advice) {
        file.note(start, advice);
      }
    }
  }
}

function changeTo({ wrapper, inside, isChild }: Target, isFork: boolean): string | undefined {
  const path = [wrapper, ...inside].join(' ');
  const change = CHANGED.find(({ pattern, isForkOnly }) => (isFork || !isForkOnly) && pattern.test(path));
  // The fork's items were children of the box.
  const skipsList = isFork && isChild && !/^(ul\b|\.dropdown-menu)/.test(inside[0]);
  return change?.cure ?? (skipsList ? ITEM : undefined);
}

function listGone(file: TextFile, position: number, name: string): void {
  file.note(position, `\`${name}\` matches nothing now. ${GONE[name]}`);
}

function highlightAdvice({ statements }: StyleRule, { inside }: Target): string | undefined {
  const sets = (pattern: RegExp): boolean => statements.some(({ property = '' }) => pattern.test(property));
  const subject = inside.at(-1) ?? '';
  if (!/:hover|:focus|\.active\b/.test(inside.join()) || !sets(/^background/)) {
    return undefined;
  }
  if (/^li\b/.test(subject)) {
    return "The menu's own highlight covers this. Set `--context-menu-active-background` and `-active-color`.";
  }
  const isItem = /^(a\b|\[role=.?menuitem)/.test(subject);
  return isItem && !sets(/^color$/)
    ? 'Set `color` here too: highlighted text is white by default.'
    : undefined;
}
