import ts from 'typescript';
import type { OldPackage } from '../../packages';
import { propertyOf } from '../../workspace/json';
import { packageOf } from '../code/declarations';
import type { Source } from '../code/program';
import { findAll, metadataOf, symbolOf } from '../code/syntax';

/**
 * The components whose templates can see an old package's directives: through their own `imports`, or those of the
 * NgModule or test module that declares them. Other libraries use the same selectors, so markup proves nothing.
 */
export function componentsUsing(
  api: OldPackage,
  sources: Source[],
  checker: ts.TypeChecker,
): Set<ts.ClassDeclaration> {
  const classesIn = (metadata: ts.Node | undefined, key: string): ts.ClassDeclaration[] =>
    flatten(propertyOf(metadata, key)?.initializer, checker, new Set());

  const importsModule = (metadata: ts.Node | undefined): boolean => {
    // A set also visits what is added to it on the way, each once, so a cycle of modules ends.
    const modules = new Set(classesIn(metadata, 'imports'));
    for (const module of modules) {
      if (module.name?.text === 'ContextMenuModule' && packageOf(module) === api) {
        return true;
      }
      classesIn(metadataOf(module, 'NgModule'), 'exports').forEach((exported) => modules.add(exported));
    }
    return false;
  };

  return new Set(
    sources.flatMap(({ syntax }) => [
      ...findAll(syntax, ts.isClassDeclaration).filter((type) =>
        importsModule(metadataOf(type, 'Component')),
      ),
      ...findAll(syntax, ts.isObjectLiteralExpression)
        .filter((module) => propertyOf(module, 'declarations') && importsModule(module))
        .flatMap((module) => classesIn(module, 'declarations')),
    ]),
  );
}

/** The classes in a list such as `[A, ...SHARED, B.forRoot(), forwardRef(() => C)]`. */
function flatten(
  node: ts.Node | undefined,
  checker: ts.TypeChecker,
  seen: Set<ts.Node>,
): ts.ClassDeclaration[] {
  if (!node || seen.has(node)) {
    return [];
  }
  seen.add(node);
  return ts.isClassDeclaration(node)
    ? [node]
    : partsOf(node, checker).flatMap((part) => flatten(part, checker, seen));
}

function partsOf(node: ts.Node, checker: ts.TypeChecker): readonly (ts.Node | undefined)[] {
  if (ts.isArrayLiteralExpression(node)) {
    return node.elements;
  }
  if (
    ts.isSpreadElement(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isParenthesizedExpression(node)
  ) {
    return [node.expression];
  }
  if (ts.isCallExpression(node)) {
    return ts.isPropertyAccessExpression(node.expression)
      ? [node.expression.expression]
      : node.arguments.filter(ts.isArrowFunction).map(({ body }) => body);
  }
  return [ts.isVariableDeclaration(node) ? node.initializer : symbolOf(node, checker)?.valueDeclaration];
}
