import ts from 'typescript';
import { FORK, oldPackageOf } from '../packages';
import { parseJson, propertyOf, removeFromList, textOf } from '../workspace/json';
import type { TextFile } from '../workspace/text-file';
import type { Workspace } from '../workspace/workspace';
import { findAll } from './code/syntax';
import { renameVariables } from './variables';

const DARK_THEME =
  "For the fork's dark theme, set `color-scheme: dark` on the page, or the option `theme: 'dark'`.";

/** A comment, a string, or an import of one stylesheet. The first two match so that what they hold does not. */
const IMPORT =
  /\/\*[\s\S]*?\*\/|\/\/.*|"[^"\r\n]*"|'[^'\r\n]*'|url\([^)]*\)|@(?:import|use|forward)\s+(?:url\()?["']?(?<path>[^"'\s;)]+)["']?\)?(?:\s+as\s+[\w*-]+)?[ \t]*(?:;|$)/gm;

const FORK_SELECTOR =
  /\.ngx-context-menu-item\b|\.ngx-contextmenu-(?:overlay|-parent-menu|item--passive)\b|(?<![\w.#-])context-menu-content(?![\w-])/g;

/** Takes out the fork's stylesheet, and renames its variables. */
export function migrateStyles(workspace: Workspace): void {
  for (const file of workspace.files(/\.(css|s[ac]ss|less|html|[cm]?ts)$/)) {
    renameVariables(file);
    for (const { index, 0: selector } of file.text.matchAll(FORK_SELECTOR)) {
      file.note(index, `\`${selector}\` matches nothing now. Items are \`.ngx-contextmenu a\`.`);
    }
  }
  workspace.files(/\.(css|s[ac]ss|less)$/).forEach(removeImports);
  workspace.files(/\/(angular|project)\.json$/).forEach(removeGlobalStyles);
}

function removeImports(file: TextFile): void {
  for (const { index, 0: statement, groups } of file.text.matchAll(IMPORT)) {
    const path = groups?.['path'];
    if (path && oldPackageOf(path) === FORK) {
      file.removeLine({ start: index, end: index + statement.length });
      listDarkTheme(file, index, path);
    }
  }
}

function removeGlobalStyles(file: TextFile): void {
  const root = parseJson(file);
  for (const options of root ? findAll(root, ts.isObjectLiteralExpression) : []) {
    const styles = propertyOf(options, 'styles')?.initializer;
    if (styles && ts.isArrayLiteralExpression(styles)) {
      const pathOf = (entry: ts.Node): string =>
        textOf(propertyOf(entry, 'input')?.initializer ?? entry) ?? '';
      const unwanted = styles.elements.filter((entry) => oldPackageOf(pathOf(entry)) === FORK);
      removeFromList(file, styles.elements, unwanted);
      unwanted.forEach((entry) => listDarkTheme(file, styles.getStart(), pathOf(entry)));
    }
  }
}

function listDarkTheme(file: TextFile, position: number, path: string): void {
  if (path.includes('dark-theme')) {
    file.note(position, DARK_THEME);
  }
}
