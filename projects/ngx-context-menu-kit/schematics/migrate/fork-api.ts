import ts from 'typescript';
import { FORK, oldPackageOf, ORIGINAL, type OldPackage } from '../packages';
import { parseJson, propertyOf, textOf } from '../workspace/json';
import { partsOf } from '../workspace/languages';
import { findDependency } from '../workspace/manifest';
import type { Workspace } from '../workspace/workspace';
import { forkClassOf } from './code/declarations';
import type { Source } from './code/program';
import { findAll } from './code/syntax';
import { componentsUsing } from './templates/scope';
import { findTemplate } from './templates/templates';

/** Up to this version, the fork had the original's API. */
const LAST_WITH_ORIGINAL_API = 7;

/** What only one of the two APIs has: as an import, after the service or the module, and in a template. */
const SIGNS = {
  [ORIGINAL]: {
    name: /^(IContextMenu(ClickEvent|Options)|\w+ContextMenuEvent|CloseLeafMenuEvent|ContextMenuAttachDirective|ILinkConfig)$/,
    member:
      /^(show\s*[?!]?\.\s*(next|subscribe|pipe|asObservable)|close|closeAllContextMenus|destroy\w+|forRoot)\b/,
    markup: /\b(contextMenuSubject|useBootstrap4)\b|\.show\.next\(/,
  },
  [FORK]: {
    name: /^ContextMenu(Directive|OpenEvent|CloseEvent)$/,
    member: /^(show\s*\(|closeAll\b|hasOpenMenu\b)/,
    markup: /\b(contextMenuValue|ngxContextMenu)\b/,
  },
};

/**
 * Whose API the app gets from the fork's package. The code decides if it can, since the package may already be
 * uninstalled, or updated ahead of the code. Otherwise the version does.
 */
export function apiOfFork(workspace: Workspace, sources: Source[], checker: ts.TypeChecker): OldPackage {
  const names = sources.flatMap(importedNames);
  const members = sources.flatMap((source) => usedMembers(source, checker));
  const markup = [...componentsUsing(FORK, sources, checker)].flatMap((component) => {
    const template = findTemplate(workspace, component, checker);
    return template ? partsOf(template.file).code.slice(template.start, template.end) : [];
  });
  const inUse = ([ORIGINAL, FORK] as const).filter(
    (api) =>
      names.some((text) => SIGNS[api].name.test(text)) ||
      members.some((text) => SIGNS[api].member.test(text)) ||
      markup.some((text) => SIGNS[api].markup.test(text)),
  );
  if (inUse.length === 1) {
    return inUse[0];
  }
  return majorOfFork(workspace) <= LAST_WITH_ORIGINAL_API ? ORIGINAL : FORK;
}

function importedNames({ syntax }: Source): string[] {
  return syntax.statements
    .filter(ts.isImportDeclaration)
    .filter(({ moduleSpecifier }) => oldPackageOf(textOf(moduleSpecifier) ?? '') === FORK)
    .flatMap((statement) => findAll(statement, ts.isImportSpecifier))
    .map(({ propertyName, name }) => (propertyName ?? name).text);
}

/** The text from each telling member of the fork's service or module to the end of the expression around it. */
function usedMembers({ file, syntax }: Source, checker: ts.TypeChecker): string[] {
  return findAll(syntax, ts.isPropertyAccessExpression).flatMap(({ expression, name, parent }) => {
    const text = file.text.slice(name.getStart(), parent.end);
    const isTelling = Object.values(SIGNS).some(({ member }) => member.test(text));
    const owner = isTelling && forkClassOf(checker.getTypeAtLocation(expression).getNonNullableType().symbol);
    return owner === 'ContextMenuService' || owner === 'ContextMenuModule' ? text : [];
  });
}

/** The installed version, else the one that a package.json asks for. NaN if neither says. */
function majorOfFork(workspace: Workspace): number {
  const installed = workspace.file(`/node_modules/${FORK}/package.json`);
  const versions = [
    installed && propertyOf(parseJson(installed), 'version'),
    ...workspace.files(/\/package\.json$/).map((manifest) => findDependency(manifest, FORK)),
  ];
  return Number(
    versions.flatMap((entry) => /^[\^~=v\s]*(\d+)/.exec(textOf(entry?.initializer) ?? '')?.[1] ?? [])[0],
  );
}
