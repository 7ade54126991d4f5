import ts from 'typescript';
import { LIBRARY, oldPackageOf, type OldPackage } from '../../packages';
import { removeFromList } from '../../workspace/json';
import type { TextFile } from '../../workspace/text-file';
import { KEPT_EXPORTS } from '../old-api';
import type { Source } from './program';
import { contentOf, findAll } from './syntax';

type Specifier = ts.ImportSpecifier | ts.ExportSpecifier;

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
      listMissingMembers(file, names);
    }
  } else if (!isImportExpression(parent)) {
    // Any other string may well be the CSS class, which has the package's name.
    if (!isModuleLoader(parent)) {
      return true;
    }
    file.note(path.getStart(), `Use '${LIBRARY}' here.`);
    return false;
  }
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
  const kept = specifiers.filter((specifier) => KEPT_EXPORTS.includes(exportedName(specifier).text));
  if (kept.length === specifiers.length) {
    file.replace(contentOf(path), LIBRARY);
    return true;
  }
  specifiers
    .filter((specifier) => !kept.includes(specifier))
    .forEach((s) => listMissing(file, exportedName(s)));
  if (kept.length) {
    // The rest stays with the old package, so that the app builds until the user gets to it.
    const statement = path.parent;
    const keyword = file.text.slice(statement.getStart(), names.getStart());
    const quote = path.getText()[0];
    const ending = file.text.slice(path.end, statement.end) + file.lineEnding;
    const moved = kept.map((specifier) => specifier.getText()).join(', ');
    file.insert(statement.getStart(), `${keyword}{ ${moved} } from ${quote}${LIBRARY}${quote}${ending}`);
    removeFromList(file, specifiers, kept);
  }
  return false;
}

function listMissingMembers(file: TextFile, namespace: ts.NamespaceImport): void {
  for (const { text, parent } of findAll(namespace.getSourceFile(), ts.isIdentifier)) {
    const member = ts.isQualifiedName(parent)
      ? parent.right
      : ts.isPropertyAccessExpression(parent) && parent.name;
    if (
      text === namespace.name.text &&
      member &&
      member.text !== text &&
      !KEPT_EXPORTS.includes(member.text)
    ) {
      listMissing(file, member);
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
