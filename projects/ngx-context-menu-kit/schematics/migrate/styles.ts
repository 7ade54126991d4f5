import { posix } from 'node:path';
import ts from 'typescript';
import { FORK, LIBRARY, oldPackageOf, ORIGINAL } from '../packages';
import { parseJson, propertyOf, removeFromList, textOf } from '../workspace/json';
import { matchesInCode, STYLESHEET } from '../workspace/languages';
import { findDependency } from '../workspace/manifest';
import type { TextFile } from '../workspace/text-file';
import type { Workspace } from '../workspace/workspace';
import type { Api } from './code/imports';
import { findAll } from './code/syntax';
import { migrateBox } from './css/box';
import { MenuMarkup } from './css/menu-markup';
import { rulesOf, type StyleRule } from './css/rules';
import { listChangedSelectors, listGoneNames } from './css/selectors';
import { renameVariables } from './variables';

const DARK_THEME =
  "For the fork's dark theme, set `color-scheme: dark` on the page, or the option `theme: 'dark'`.";

const OWN_LOOK =
  "The menu's own look now wins over this background. To keep it, give `provideContextMenu()` the option `theme: 'none'`.";

/** A string, or an import of one stylesheet. The first matches so that what it holds does not. */
const IMPORT =
  /"[^"\r\n]*"|'[^'\r\n]*'|url\([^)]*\)|@(?:import|use|forward)\s+(?:url\()?["']?(?<path>[^"'\s;)]+)["']?\)?(?:\s+as\s+[\w*-]+)?(?:[ \t]*;|(?=[ \t]*$))/gm;

/** Takes out the fork's stylesheet, renames its variables, and fits the app's own rules to our markup. */
export function migrateStyles(workspace: Workspace, apis: ReadonlySet<Api>): void {
  const stylesheets = workspace.files(STYLESHEET);
  const sources = workspace.files(/\.(html|[cm]?ts)$/);
  for (const file of [...stylesheets, ...sources]) {
    renameVariables(file);
    listGoneNames(file);
  }
  stylesheets.forEach(removeImports);
  workspace.files(/\/(angular|project)\.json$/).forEach(removeGlobalStyles);

  // In an app that has moved already, the rules are written for our markup.
  if (apis.size !== 1 || !apis.has(LIBRARY)) {
    const isFork = apis.has(FORK) || !apis.has(ORIGINAL);
    migrateRules(
      workspace,
      [...stylesheets, ...sources.filter(({ text }) => /<style|styles\W/.test(text))],
      sources,
      isFork,
    );
  }
}

function migrateRules(workspace: Workspace, styled: TextFile[], sources: TextFile[], isFork: boolean): void {
  const markup = new MenuMarkup(sources);
  const rules = styled.flatMap(rulesOf);
  rules.forEach((rule) => listChangedSelectors(rule, markup, isFork));
  if (markup.isAllBootstrap) {
    return;
  }
  const hasBootstrap = workspace.files(/\/package\.json$/).some((file) => findDependency(file, 'bootstrap'));
  migrateBox(rules, { markup, isFork, hasBootstrap });
  if (!isFork) {
    rules.forEach((rule) => listDropdownTheme(rule, sources));
  }
}

/** The original had no look of its own, so a page's rule for every Bootstrap dropdown painted it too. */
function listDropdownTheme({ file, selectors, statements }: StyleRule, sources: TextFile[]): void {
  const background = statements.find(({ property }) => property?.startsWith('background'));
  if (!background || !selectors.some(({ resolved }) => resolved.includes('.dropdown-menu'))) {
    return;
  }
  const name = posix.basename(file.path);
  const isOfComponent =
    !STYLESHEET.test(name) || sources.some(({ text }) => text.includes('styleUrl') && text.includes(name));
  if (!isOfComponent) {
    file.note(background.start, OWN_LOOK);
  }
}

function removeImports(file: TextFile): void {
  for (const { index, 0: statement, groups } of matchesInCode(file, IMPORT)) {
    const path = groups?.['path'];
    if (path && oldPackageOf(path) === FORK) {
      file.removeLine({ start: index, end: index + statement.length });
      listDarkTheme(file, index, path);
    }
  }
}

function removeGlobalStyles(file: TextFile): void {
  const root = parseJson(file);
  if (!root) {
    return;
  }
  for (const options of findAll(root, ts.isObjectLiteralExpression)) {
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
