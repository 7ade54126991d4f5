// Tells how a node of TypeScript's syntax tree names a property.
import ts from 'typescript';

export function nodesOf(node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  found.push(node);
  node.forEachChild((child) => void nodesOf(child, found));
  return found;
}

export function nodesInCode(code: string): ts.Node[] {
  return nodesOf(ts.createSourceFile('code.ts', code, ts.ScriptTarget.Latest, true));
}

/** The names of the properties that these nodes declare, write or read, once for each use. */
export function propertiesIn(nodes: ts.Node[]): string[] {
  return nodes.flatMap((node) => propertyOf(node) ?? []);
}

export function propertyOf(node: ts.Node): string | undefined {
  const name = isDestructured(node)
    ? (node.propertyName ?? node.name)
    : (isMember(node) || isKey(node) || ts.isPropertyAccessExpression(node)) && node.name;
  return name && ts.isIdentifier(name) ? name.text : undefined;
}

/** A member of a class or of a type. */
export function isMember(node: ts.Node): node is ts.NamedDeclaration {
  return (
    ((ts.isClassElement(node) || ts.isTypeElement(node)) && !isKey(node)) ||
    (ts.isParameter(node) && ts.isParameterPropertyDeclaration(node, node.parent))
  );
}

/** A key of an object literal. */
export function isKey(
  node: ts.Node,
): node is ts.ObjectLiteralElementLike & { parent: ts.ObjectLiteralExpression } {
  return ts.isObjectLiteralElementLike(node) && ts.isObjectLiteralExpression(node.parent);
}

export function isDestructured(node: ts.Node): node is ts.BindingElement {
  return ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken;
}

/** The class that declares a member, if it is a class's. */
export function classOf(member: ts.Node): ts.ClassLikeDeclaration | undefined {
  const owner = ts.isParameter(member) ? member.parent.parent : member.parent;
  return owner && ts.isClassLike(owner) ? owner : undefined;
}
