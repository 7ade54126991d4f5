import { posix } from 'node:path';
import type { App } from './apps';
import { LIBRARY } from '../packages';
import type { TextFile } from '../workspace/text-file';
import type { Workspace } from '../workspace/workspace';

/** What CSS wants before an `@import`, and comments. */
const PREAMBLE = /^(\s*(\/\*[^]*?\*\/|@(charset|layer)\b[^;{]*;))*/;
const COMMENTS = /\/\*[^]*?\*\/|^\s*\/\/.*/gm;

/** The name that the CLI gives an app's global stylesheet. */
const USUAL_NAME = /\/styles\.\w+$/;
const FOREIGN_PATH = /[.-]min\.\w+$|\/(vendors?|third[-_]?party|bower_components|dist)\//i;
/** The banner that a released stylesheet keeps, and the mark of one that a tool has written. */
const FOREIGN_TEXT = /^\s*(@charset[^;]*;\s*)?\/\*!|@license|sourceMappingURL=/;

/** Whether a theme of the library's is there already, whichever it is. */
export function hasTheme(workspace: Workspace, { styles }: App): boolean {
  return styles.some((path) =>
    `${path} ${sheetAt(workspace, path)?.text.replace(COMMENTS, '')}`.includes(`${LIBRARY}/themes/`),
  );
}

/** Imports a stylesheet in one of the app's own, or else says why not. */
export function addImport(workspace: Workspace, app: App, imported: string): void {
  const statement = `@import '${imported}'`;
  const sheet = ownSheets(workspace, app).find(isEditable);
  if (!sheet) {
    const why = app.styles.length
      ? `${app.styles.join(' and ')} cannot be edited`
      : 'This app has no global stylesheet';
    app.config.note(app.position, `${why}. Add "${imported}" to the app's "styles".`);
    return;
  }
  // Apps may share a stylesheet.
  if (sheet.changed) return;
  const { path, text, lineEnding } = sheet;
  if (path.endsWith('.css')) {
    const { length } = PREAMBLE.exec(text)?.[0] ?? '';
    sheet.insert(length, length ? `${lineEnding}${statement};` : `${statement};${lineEnding}`);
  } else {
    // It must follow every `@use`, and Sass and Less move it to the top themselves.
    const gap = /(^|[\r\n])$/.test(text) ? '' : lineEnding;
    sheet.insert(text.length, `${gap}${statement}${path.endsWith('.sass') ? '' : ';'}${lineEnding}`);
  }
}

/**
 * The stylesheets that the app's authors write, the likeliest first. A copy of another's, or one that a tool writes,
 * would lose the import when it is next replaced.
 */
function ownSheets(workspace: Workspace, { styles }: App): TextFile[] {
  const sheets = styles
    .flatMap((path) => sheetAt(workspace, path) ?? [])
    .filter(({ path }) => !FOREIGN_PATH.test(path));
  // A bought template in `assets` may have the usual name too.
  const usual = sheets.filter(({ path }) => USUAL_NAME.test(path) && !/\/(assets|public)\//.test(path));
  const others = sheets.filter((sheet) => !usual.includes(sheet) && !FOREIGN_TEXT.test(sheet.text));
  return [...usual, ...others];
}

function sheetAt(workspace: Workspace, path: string): TextFile | undefined {
  return /(^|\/)(node_modules|\.\.)\//.test(path) ? undefined : workspace.file(posix.join('/', path));
}

/** At the end of a Sass or Less file, a statement or a comment that is left open would swallow the import. */
function isEditable({ path, text }: TextFile): boolean {
  if (/\.(css|sass)$/.test(path)) return true;
  const code = text.replace(/(["']).*?\1|url\([^)]*\)|\/\*[^]*?\*\/|\/\/.*/g, '');
  const isClosed = code.split('{').length === code.split('}').length && !code.includes('/*');
  return /\.(scss|less)$/.test(path) && isClosed && /(^|[;}])\s*$/.test(code);
}
