import ts from 'typescript';
import { FORK, LIBRARY, oldPackageOf, type OldPackage } from '../../packages';
import { removeFromList, textOf } from '../../workspace/json';
import type { TextFile } from '../../workspace/text-file';
import { KEPT_EXPORTS, RENAMED_EXPORTS } from '../old-api';
import { forkClassOf } from './declarations';
import type { Source } from './program';
import { contentOf, findAll, spanOf } from './syntax';

type Specifier = ts.ImportSpecifier | ts.ExportSpecifier;

/** A library, named for the package that brought its API. */
export type Api = OldPackage | typeof LIBRARY;

/** The APIs that the app's code imports. */
export function apisInUse(sources: Source[], forkApi: OldPackage): Set<Api> {
  return new Set(
    sources
      .flatMap(({ syntax }) => ts.preProcessFile(syntax.text).importedFiles)
      .flatMap<Api>(({ fileName }) => {
        const old = oldPackageOf(fileName);
        if (old) {
          return old === FORK ? forkApi : old;
        }
        return fileName.split('/')[0] === LIBRARY ? LIBRARY : [];
      }),
  );
}

/** Points a file's imports at this library. Returns the old packages that the file still needs. */
export function migrateImports({ file, syntax }: Source): OldPackage[] {
  return findAll(syntax, ts.isStringLiteralLike).flatMap((path) => {
    const old = oldPackageOf(path.text);
    return old && !migrateImport(file, path) ? [old] : [];
  });
}

/** Returns whether the old package is no longer needed here. */
function migrateImport(file: TextFile, path: ts.StringLiteralLike): boolean {
  const { parent } = path;
  if (ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent)) {
    const names = ts.isImportDeclaration(parent) ? parent.importClause?.namedBindings : parent.exportClause;
    if (names && 'elements' in names) {
      return migrateNamedImport(file, path, names);
    }
    if (names && ts.isNamespaceImport(names)) {
      migrateMembers(file, names);
    }
  } else if (ts.isImportTypeNode(parent.parent) && parent.parent.qualifier) {
    const { qualifier } = parent.parent;
    migrateMember(file, ts.isIdentifier(qualifier) ? qualifier : qualifier.right);
  } else if (!isImportExpression(parent)) {
    // Any other string may well be the CSS class, which has the package's name.
    if (!isModuleLoader(parent)) {
      return true;
    }
    file.note(path.getStart(), `Use '${LIBRARY}' here.`);
    return false;
  }
  return replacePath(file, path);
}

/** Returns whether there is a path to put in its place. */
function replacePath(file: TextFile, path: ts.StringLiteralLike): boolean {
  if (/\.(css|scss)$/.test(path.text)) {
    file.note(path.getStart(), 'Remove this: the library needs no stylesheet.');
    return false;
  }
  file.replace(contentOf(path), LIBRARY);
  return true;
}

function migrateNamedImport(
  file: TextFile,
  path: ts.StringLiteralLike,
  names: ts.NamedImports | ts.NamedExports,
): boolean {
  const specifiers: readonly Specifier[] = names.elements;
  const kept = specifiers.filter((specifier) => hasSuccessor(exportedName(specifier).text));
  const newTexts = kept.map((specifier) => renameSpecifier(file, specifier));
  if (kept.length === specifiers.length) {
    kept.forEach((specifier, index) => file.replace(spanOf(specifier), newTexts[index]));
    file.replace(contentOf(path), LIBRARY);
    return true;
  }
  specifiers
    .filter((specifier) => !kept.includes(specifier))
    .forEach((specifier) => listMissing(file, exportedName(specifier)));
  if (kept.length) {
    // The rest stays with the old package, so that the app builds until the user gets to it.
    const statement = path.parent;
    const keyword = file.text.slice(statement.getStart(), names.getStart());
    const quote = path.getText()[0];
    const ending = file.text.slice(path.end, statement.end) + file.lineEnding;
    const moved = newTexts.join(', ');
    file.insert(statement.getStart(), `${keyword}{ ${moved} } from ${quote}${LIBRARY}${quote}${ending}`);
    removeFromList(file, specifiers, kept);
  }
  return false;
}

function hasSuccessor(name: string): boolean {
  return KEPT_EXPORTS.includes(name) || RENAMED_EXPORTS.has(name);
}

/** Gives the specifier's new text. A renamed type is renamed in the whole file, or else keeps its name as an alias. */
function renameSpecifier(file: TextFile, specifier: Specifier): string {
  const { text: oldName } = exportedName(specifier);
  const newName = RENAMED_EXPORTS.get(oldName);
  if (!newName || specifier.propertyName) {
    return specifier.getText().replace(oldName, newName ?? oldName);
  }
  const uses = findAll(specifier.getSourceFile(), ts.isIdentifier).filter(
    ({ text, parent }) => text === oldName && parent !== specifier,
  );
  const canRename =
    ts.isImportSpecifier(specifier) &&
    !file.text.includes(newName) &&
    uses.every(({ parent }) => ts.isTypeReferenceNode(parent));
  if (canRename) {
    uses.forEach((use) => file.replace(spanOf(use), newName));
  }
  return specifier.getText().replace(oldName, canRename ? newName : `${newName} as ${oldName}`);
}

function migrateMembers(file: TextFile, namespace: ts.NamespaceImport): void {
  for (const { text, parent } of findAll(namespace.getSourceFile(), ts.isIdentifier)) {
    const member = ts.isQualifiedName(parent)
      ? parent.right
      : ts.isPropertyAccessExpression(parent) && parent.name;
    if (text === namespace.name.text && member && member.text !== text) {
      migrateMember(file, member);
    }
  }
}

function migrateMember(file: TextFile, member: ts.MemberName): void {
  const newName = RENAMED_EXPORTS.get(member.text);
  if (newName) {
    file.replace(spanOf(member), newName);
  } else if (!KEPT_EXPORTS.includes(member.text)) {
    listMissing(file, member);
  }
}

/** `import { ContextMenuOpenEvent } from './menus'`, where that file has `export *` from an old package. */
export function migrateReexportedName(file: TextFile, specifier: Specifier, checker: ts.TypeChecker): void {
  const from = ts.isImportSpecifier(specifier) ? specifier.parent.parent.parent : specifier.parent.parent;
  const path = textOf(from.moduleSpecifier);
  if (path && !oldPackageOf(path) && RENAMED_EXPORTS.has(exportedName(specifier).text)) {
    const symbol = checker.getSymbolAtLocation(specifier.name);
    if (symbol && forkClassOf(checker.getImmediateAliasedSymbol(symbol))) {
      file.replace(spanOf(specifier), renameSpecifier(file, specifier));
    }
  }
}

function listMissing(file: TextFile, name: ts.MemberName | ts.ModuleExportName): void {
  file.note(name.getStart(), `${LIBRARY} does not export \`${name.text}\`.`);
}

function exportedName(specifier: Specifier): ts.ModuleExportName {
  return specifier.propertyName ?? specifier.name;
}

function isImportExpression(node: ts.Node): boolean {
  return ts.isCallExpression(node)
    ? node.expression.kind === ts.SyntaxKind.ImportKeyword
    : ts.isLiteralTypeNode(node) && ts.isImportTypeNode(node.parent);
}

function isModuleLoader(node: ts.Node): boolean {
  return ts.isCallExpression(node)
    ? /^(require|jest|vi)\b/.test(node.expression.getText())
    : ts.isExternalModuleReference(node) || ts.isModuleDeclaration(node);
}
