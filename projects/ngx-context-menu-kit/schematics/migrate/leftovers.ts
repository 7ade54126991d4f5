import { FORK, OLD_PACKAGES, type OldPackage } from '../packages';
import { matchesInCode } from '../workspace/languages';
import type { TextFile } from '../workspace/text-file';
import type { Workspace } from '../workspace/workspace';

const SOURCES = /\.([cm]?[jt]sx?|html|css|s[ac]ss|less)$|\/(angular|project|tsconfig[\w.]*)\.json$/;
const FORK_MARKUP = /(?<=\s)\[?contextMenuValue\]?=|(?<==\\?["'])ngxContextMenu\b/g;
/** `ngx-contextmenu` alone is also a CSS class, so it counts only where it has to be a path. */
const PACKAGE_PATH =
  /@perfectmemory\/ngx-contextmenu|(?<=node_modules\/|(?:from |require\()["'])ngx-contextmenu(?![\w-])/g;

/**
 * Lists what no other step changed or listed, such as a template that no component owns, or a path in a
 * config file. Returns the old packages that the app may therefore still need.
 */
export function listLeftovers(workspace: Workspace): OldPackage[] {
  return workspace.files(SOURCES).flatMap((file) => {
    if (file.text.slice(0, 4).includes('\0')) {
      return listUnreadable(file);
    }
    for (const { index } of unhandled(file, FORK_MARKUP)) {
      file.note(
        index,
        'Use `contextMenuSubject` for `contextMenuValue`, and `contextMenu` for `ngxContextMenu`.',
      );
    }
    return unhandled(file, PACKAGE_PATH).map(({ index, 0: name }) => {
      file.note(index, `This still names ${name}.`);
      return name as OldPackage;
    });
  });
}

function unhandled(file: TextFile, pattern: RegExp): RegExpExecArray[] {
  return matchesInCode(file, pattern).filter(({ index }) => !file.isHandled(index));
}

/** UTF-32, and UTF-16 with no byte-order mark, which Angular cannot compile either. */
function listUnreadable(file: TextFile): OldPackage[] {
  const text = file.text.replaceAll('\0', '');
  if (/context-?menu/i.test(text)) {
    file.note(0, 'The encoding of this file is unknown. Save it as UTF-8, and move it over by hand.');
  }
  return OLD_PACKAGES.filter((name) => (name === FORK ? text : text.replaceAll(FORK, '')).includes(name));
}
