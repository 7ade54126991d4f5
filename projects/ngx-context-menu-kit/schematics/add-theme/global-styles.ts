import { posix } from 'node:path';
import ts from 'typescript';
import { LIBRARY } from '../packages';
import { parseJson, propertiesOf, propertyOf, textOf } from '../workspace/json';
import type { TextFile } from '../workspace/text-file';
import type { Workspace } from '../workspace/workspace';

/** What CSS wants before an `@import`, and comments. */
const PREAMBLE = /^(\s*(\/\*[^]*?\*\/|@(charset|layer)\b[^;{]*;))*/;
const COMMENTS = /\/\*[^]*?\*\/|^\s*\/\/.*/gm;

/** An application's global stylesheets. */
export interface GlobalStyles {
  /** The workspace file that lists them, and where. */
  config: TextFile;
  position: number;
  paths: string[];
}

/** Reads `angular.json`, and the `project.json` files of Nx. */
export function findGlobalStyles(workspace: Workspace): GlobalStyles[] {
  return workspace.files(/^\/angular\.json$|\/project\.json$/).flatMap((config) => {
    const root = parseJson(config);
    const projects = config.path.endsWith('project.json')
      ? [root]
      : propertiesOf(valueAt(root, 'projects')).map(({ initializer }) => initializer);
    return projects
      .filter((project) => textOf(valueAt(project, 'projectType')) === 'application')
      .map((project) => {
        const targets = valueAt(project, 'architect') ?? valueAt(project, 'targets');
        const styles = valueAt(targets, 'build', 'options', 'styles');
        const entries = styles && ts.isArrayLiteralExpression(styles) ? styles.elements : [];
        const paths = entries
          .filter((entry) => valueAt(entry, 'inject')?.kind !== ts.SyntaxKind.FalseKeyword)
          .flatMap((entry) => textOf(valueAt(entry, 'input') ?? entry) ?? []);
        return { config, position: (styles ?? project)?.getStart() ?? 0, paths };
      });
  });
}

/** Whether a theme of the library's is there already, whichever it is. */
export function hasTheme(workspace: Workspace, { paths }: GlobalStyles): boolean {
  return paths.some((path) =>
    `${path} ${sheetAt(workspace, path)?.text.replace(COMMENTS, '')}`.includes(`${LIBRARY}/themes/`),
  );
}

/** Imports a stylesheet in the first of the app's own, or else says why not. */
export function addImport(workspace: Workspace, styles: GlobalStyles, imported: string): void {
  const statement = `@import '${imported}'`;
  const sheet = styles.paths.map((path) => sheetAt(workspace, path)).find((file) => file && isEditable(file));
  if (!sheet) {
    const why = styles.paths.length
      ? `${styles.paths.join(' and ')} cannot be edited`
      : 'This app has no global stylesheet';
    styles.config.note(styles.position, `${why}. Add "${imported}" to the app's "styles".`);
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

function valueAt(node: ts.Node | undefined, ...names: string[]): ts.Node | undefined {
  return names.reduce((inner, name) => propertyOf(inner, name)?.initializer, node);
}
