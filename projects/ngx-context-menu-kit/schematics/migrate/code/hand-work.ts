// Uses of the old packages that are never rewritten, only listed.
import ts from 'typescript';
import { ORIGINAL } from '../../packages';
import { propertiesOf, propertyOf, textOf } from '../../workspace/json';
import type { TextFile } from '../../workspace/text-file';
import { OLD_MEMBERS } from '../old-api';
import { forkClassOf, packageOf, ruleFor } from './declarations';
import { findAll, metadataOf, symbolOf } from './syntax';

/** `service['closeAll']` and `spyOn(service, 'closeAll')`. */
export function listQuotedMember(file: TextFile, name: ts.StringLiteralLike, checker: ts.TypeChecker): void {
  const { parent } = name;
  const owner = ts.isElementAccessExpression(parent)
    ? parent.expression
    : ts.isCallExpression(parent) && parent.arguments[1] === name && parent.arguments[0];
  const rule = owner && OLD_MEMBERS.has(name.text) && ruleFor(checker.getTypeAtLocation(owner), name.text);
  if (rule) {
    file.note(name.getStart(), rule.advice);
  }
}

export function listStandIn(
  file: TextFile,
  provider: ts.ObjectLiteralExpression,
  checker: ts.TypeChecker,
): void {
  const token = propertyOf(provider, 'provide')?.initializer;
  if (token && forkClassOf(symbolOf(token, checker)) === 'ContextMenuService') {
    file.note(
      token.getStart(),
      'A stand-in for the service needs `open`, `closeAllContextMenus` and `current`.',
    );
  }
}

/** A subclass of the original's classes carries over, unless it passes services to `super()`. */
export function listConstructor(
  file: TextFile,
  subclass: ts.ClassDeclaration,
  checker: ts.TypeChecker,
): void {
  const own = subclass.members.find(ts.isConstructorDeclaration);
  const base = own && subclass.heritageClauses?.[0].types[0];
  const declaration = base && symbolOf(base.expression, checker)?.valueDeclaration;
  if (own && declaration && packageOf(declaration) === ORIGINAL) {
    file.note(own.getStart(), 'Call `super()` with no arguments.');
  }
}

/** `host: { '(blur)': 'menus.closeAll()' }`. */
export function listHostBindings(file: TextFile, owner: ts.ClassDeclaration, checker: ts.TypeChecker): void {
  const host = propertyOf(metadataOf(owner, 'Component') ?? metadataOf(owner, 'Directive'), 'host');
  for (const { initializer } of propertiesOf(host?.initializer)) {
    for (const [, field, member] of (textOf(initializer) ?? '').matchAll(
      /([\w$]+)(?:\(\))?[?!]?\.(?=(\w+))/g,
    )) {
      const symbol = checker.getTypeAtLocation(owner).getProperty(field);
      const type = symbol && checker.getTypeOfSymbol(symbol);
      const rule = ruleFor(type?.getCallSignatures()[0]?.getReturnType() ?? type, member);
      if (rule) {
        file.note(initializer.getStart(), rule.advice);
      }
    }
  }
}

/**
 * Lists a subscription to the fork's `execute` or `open` whose event goes where its `value` cannot be followed.
 * `value` is optional there, so the compiler would not notice that it is gone.
 */
export function listOpaqueListener(
  file: TextFile,
  subscribe: ts.PropertyAccessExpression,
  checker: ts.TypeChecker,
): void {
  const [listener] = ts.isCallExpression(subscribe.parent) ? subscribe.parent.arguments : [];
  const stream = listener && checker.getTypeAtLocation(subscribe.expression).getNonNullableType();
  const event = stream && (stream as ts.TypeReference).typeArguments?.[0];
  if (event && ruleFor(event, 'value')?.newName && !onlyReadsMembers(listener, checker)) {
    file.note(listener.getStart(), 'This listener now gets the subject as `item`, not `value`.');
  }
}

function onlyReadsMembers(listener: ts.Expression, checker: ts.TypeChecker): boolean {
  if (!ts.isArrowFunction(listener) && !ts.isFunctionExpression(listener)) {
    return false;
  }
  const [parameter] = listener.parameters;
  if (!parameter || parameter.type) {
    return !parameter;
  }
  const symbol = checker.getSymbolAtLocation(parameter.name);
  return findAll(listener.body, ts.isIdentifier).every(
    (name) => name.text !== symbol?.name || ts.isPropertyAccessExpression(name.parent),
  );
}
