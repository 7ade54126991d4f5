import ts from 'typescript';
import type { Span } from '../../workspace/text-file';

export function spanOf(node: ts.Node): Span {
  return { start: node.getStart(), end: node.end };
}

/** The inside of a string literal, without its quotes. */
export function contentOf(literal: ts.Node): Span {
  return { start: literal.getStart() + 1, end: literal.end - 1 };
}

/** Every node below `root` that passes the test, outer ones first. */
export function findAll<T extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) {
      found.push(node);
    }
    node.forEachChild(visit);
  };
  visit(root);
  return found;
}

/** What a name stands for, through any imports and re-exports. */
export function symbolOf(node: ts.Node, checker: ts.TypeChecker): ts.Symbol | undefined {
  const symbol = checker.getSymbolAtLocation(node);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The argument of a class's `@Component()` or `@NgModule()`. */
export function metadataOf(
  declaration: ts.ClassDeclaration,
  decoratorName: string,
): ts.Expression | undefined {
  return (ts.getDecorators(declaration) ?? [])
    .map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .find(({ expression }) => expression.getText().split('.').pop() === decoratorName)?.arguments[0];
}
