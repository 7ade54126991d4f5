import { matchesInCode } from '../workspace/languages';
import type { TextFile } from '../workspace/text-file';
import { BOX } from './css/box';

/** The fork's `--ngx-contextmenu-*` variables, and the `--context-menu-*` ones that take the same values. */
export const VARIABLES: ReadonlyMap<string, string> = new Map([
  ['background-color', 'background'],
  ['border-radius', 'radius'],
  ['box-shadow', 'shadow'],
  ['font-family', 'font-family'],
  ['font-size', 'font-size'],
  ['item-arrow-right', 'submenu-arrow'],
  ['item-background-hover-color', 'active-background'],
  ['item-padding', 'item-padding'],
  ['item-separator-color', 'divider-color'],
  ['item-text-hover-color', 'active-color'],
  ['max-height', 'max-height'],
  ['min-width', 'min-width'],
  ['padding', 'padding'],
  ['text-color', 'color'],
  ['text-disabled-color', 'disabled-color'],
]);

/** What to do about the others. */
const CURES: ReadonlyMap<string, string> = new Map([
  ['border', `Set \`--context-menu-border-color\`, or \`border\` on \`${BOX}\`.`],
  ['item-arrow-left', 'For right-to-left text, set `--context-menu-submenu-arrow` under `[dir=rtl]`.'],
  ['item-separator-padding', 'Set `margin` on `.ngx-contextmenu li.divider`.'],
  ['item-separator-width', 'Set `margin` on `.ngx-contextmenu li.divider`.'],
  ['margin', 'Use the option `offset`.'],
]);

/** The fork's highlight is dark on light and ours is white on blue, so half of each may be unreadable. */
const HIGHLIGHT = ['item-background-hover-color', 'item-text-hover-color'];

export function renameVariables(file: TextFile): void {
  const uses = matchesInCode(file, /(?<![\w-])--ngx-contextmenu-([\w-]*)/g);
  const hasWholeHighlight = HIGHLIGHT.every((half) => uses.some(([, suffix]) => suffix === half));

  for (const { index, 0: name, 1: suffix } of uses) {
    const renamed = VARIABLES.get(suffix);
    if (!renamed) {
      file.note(index, `\`${name}\` has no counterpart. ${CURES.get(suffix) ?? 'Remove it.'}`);
      continue;
    }
    file.replace({ start: index, end: index + name.length }, `--context-menu-${renamed}`);
    if (HIGHLIGHT.includes(suffix) && !hasWholeHighlight) {
      file.note(
        index,
        'Set both `--context-menu-active-background` and `-active-color`: the default is white on blue.',
      );
    }
  }
}
