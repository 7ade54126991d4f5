import type { TextFile } from '../workspace/text-file';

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

/** The fork's highlight is dark on light and ours is white on blue, so half of each may be unreadable. */
const HIGHLIGHT = ['item-background-hover-color', 'item-text-hover-color'];

export function renameVariables(file: TextFile): void {
  const uses = [...file.text.matchAll(/(?<![\w-])--ngx-contextmenu-([\w-]*)/g)];
  const hasWholeHighlight = HIGHLIGHT.every((half) => uses.some(([, suffix]) => suffix === half));

  for (const { index, 0: name, 1: suffix } of uses) {
    const renamed = VARIABLES.get(suffix);
    if (!renamed) {
      file.note(index, `\`${name}\` has no counterpart.`);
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
