import ts from 'typescript';
import { crossingNames } from './crossing-names';
import {
  classOf,
  isDestructured,
  isKey,
  isMember,
  nodesOf,
  propertiesIn,
  propertyOf,
} from './property-names';

/**
 * The property names that only the program's own code writes and reads. `api` holds the nodes of its public typings.
 * A name counts only if every use of it does: one that is also the DOM's, or is also a string, is left out.
 */
export function internalNames(program: ts.Program, api: ts.Node[]): string[] {
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles();
  const publicClasses = api.filter(ts.isClassDeclaration).map(({ name }) => name?.text);
  const platform = new Set(
    propertiesIn(files.flatMap((file) => (program.isSourceFileDefaultLibrary(file) ? nodesOf(file) : []))),
  );
  const declared = new Set<string>();
  const written = new Set<string>();
  const nodes = files.flatMap((file) => (file.isDeclarationFile ? [] : nodesOf(file)));
  const isOwn = (declaration: ts.Node): boolean => isInternal(declaration, publicClasses);
  const shared = new Set([...propertiesIn(api), ...crossingNames(nodes, checker, isOwn)]);

  const isShared = (node: ts.Node, name: string): boolean => {
    const declarations = declarationsOf(node, name, checker);
    if (declarations.length) return !declarations.every(isOwn);
    if (!isKey(node)) return true;
    // An object with no type may be on its way to the DOM, as in `Object.assign(element, { hidden })`.
    // The keys of a `Record` are data.
    return (
      platform.has(name) ||
      !!checker.getContextualType(node.parent)?.getNonNullableType().getStringIndexType()
    );
  };

  for (const node of nodes) {
    if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent)) shared.add(node.text);
    const name = propertyOf(node);
    if (!name) continue;
    if (isMember(node)) declared.add(name);
    if (isKey(node) || classOf(node)) written.add(name);
    if (!shared.has(name) && isShared(node, name)) shared.add(name);
  }
  return [...declared].filter((name) => written.has(name) && !shared.has(name));
}

/** What Angular's linker reads by name in a built bundle: the compiler's own keys, and each word of a template. */
export function namesForLinker(bundle: ts.Node[]): Set<string> {
  const declared = bundle
    .filter((node) => ts.isCallExpression(node) && /^\w+\.ɵɵngDeclare/.test(node.getText()))
    .flatMap((call) => nodesOf(call));
  const words = declared
    .filter((node) => /^(template|host)$/.test(`${propertyOf(node)}`))
    .flatMap((node) => node.getText().match(/\w+/g) ?? []);
  return new Set([...propertiesIn(declared), ...words]);
}

/** What the types say that a use of a property refers to. */
function declarationsOf(node: ts.Node, name: string, checker: ts.TypeChecker): ts.Node[] {
  const inType = (type: ts.Type | undefined): ts.Node[] =>
    (type?.isUnion() ? type.types : type ? [type] : [])
      .flatMap((part) => checker.getApparentType(part).getProperty(name) ?? [])
      .flatMap((symbol) => checker.getRootSymbols(symbol))
      .flatMap(({ declarations }) => declarations ?? []);

  if (ts.isPropertyAccessExpression(node)) return inType(checker.getTypeAtLocation(node.expression));
  if (isDestructured(node)) return inType(checker.getTypeAtLocation(node.parent));
  if (isKey(node)) return inType(checker.getContextualType(node.parent)).filter((found) => found !== node);
  const bases = classOf(node)?.heritageClauses?.flatMap(({ types }) => [...types]) ?? [];
  return [node, ...bases.flatMap((base) => inType(checker.getTypeAtLocation(base)))];
}

function isInternal(declaration: ts.Node, publicClasses: unknown[]): boolean {
  const owner = classOf(declaration);
  // An app may extend a public class, and Angular calls a directive's members and hooks by name.
  const isOpen =
    owner &&
    (publicClasses.includes(owner.name?.text) ||
      /^@(Directive|Component)/.test(owner.getText()) ||
      /^ng[A-Z]/.test(`${propertyOf(declaration)}`));
  // A type that is `declare`d, or stands in a cast, describes somebody else's object.
  const isForeign = (around: ts.Node): boolean =>
    (ts.isSourceFile(around) && around.isDeclarationFile) ||
    (ts.isAsExpression(around) && declaration.pos >= around.type.pos) ||
    (ts.canHaveModifiers(around) &&
      !!ts.getModifiers(around)?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword));
  return (isMember(declaration) || isKey(declaration)) && !isOpen && !ts.findAncestor(declaration, isForeign);
}
