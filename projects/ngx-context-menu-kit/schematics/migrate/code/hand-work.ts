// Uses of the old packages that are never rewritten, only listed.
import ts from 'typescript';
import { ORIGINAL } from '../../packages';
import { propertiesOf, propertyOf, textOf } from '../../workspace/json';
import type { TextFile } from '../../workspace/text-file';
import { OLD_MEMBERS } from '../old-api';
import { forkClassOf, forkServiceRule, packageOf, ruleFor } from './declarations';
import { EventReads, isForkEvent, parameterOf, UNKNOWN } from './event-reads';
import { findAll, metadataOf, symbolOf } from './syntax';

const NOW_ITEM = 'This now gets the subject as `item`, not `value`';

/** `service['closeAll']`, `spyOn(service, 'closeAll')` and `Pick<ContextMenuOpenEvent, 'value'>`. */
export function listQuotedMember(file: TextFile, name: ts.StringLiteralLike, checker: ts.TypeChecker): void {
  const owner = OLD_MEMBERS.has(name.text) && ownerOfKey(name);
  const rule = owner && ruleFor(checker.getTypeAtLocation(owner), name.text);
  if (rule) {
    file.note(name.getStart(), rule.advice);
  }
}

function ownerOfKey(key: ts.Node): ts.Node | undefined {
  const { parent } = key;
  if (ts.isLiteralTypeNode(parent) || ts.isUnionTypeNode(parent)) {
    return ownerOfKey(parent);
  }
  if (ts.isElementAccessExpression(parent) || ts.isIndexedAccessTypeNode(parent)) {
    return parent.getChildAt(0);
  }
  const list = ts.isCallExpression(parent)
    ? parent.arguments
    : ts.isTypeReferenceNode(parent) && parent.typeArguments;
  return list && list[1] === key ? list[0] : undefined;
}

/** A member of the fork's service, read from something that is typed `any` but was given that service. */
export function listUntypedService(
  file: TextFile,
  access: ts.PropertyAccessExpression,
  checker: ts.TypeChecker,
): void {
  const advice = forkServiceRule(access.name.text)?.advice;
  if (advice && comesFromService(access.expression, checker, new Set())) {
    file.note(access.name.getStart(), advice);
  }
}

function comesFromService(node: ts.Node, checker: ts.TypeChecker, seen: Set<ts.Node>): boolean {
  if (seen.has(node)) {
    return false;
  }
  seen.add(node);
  const type = checker.getTypeAtLocation(node).getNonNullableType();
  return (
    forkClassOf(type.symbol) === 'ContextMenuService' ||
    originsOf(node, checker).some((origin) => comesFromService(origin, checker, seen))
  );
}

/** Where a value may come from: what is cast, the token that is looked up, or what a name is given. */
function originsOf(node: ts.Node, checker: ts.TypeChecker): readonly ts.Node[] {
  if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node) || ts.isAssertionExpression(node)) {
    return [node.expression];
  }
  if (ts.isCallExpression(node)) {
    return node.arguments.slice(0, 1);
  }
  const symbol = checker.getSymbolAtLocation(node);
  const declaration = symbol?.valueDeclaration;
  if (!declaration || declaration.getSourceFile().isDeclarationFile) {
    return [];
  }
  const assigned = findAll(declaration.getSourceFile(), ts.isBinaryExpression).filter(
    ({ left, operatorToken }) =>
      operatorToken.getText() === '=' && checker.getSymbolAtLocation(left) === symbol,
  );
  const decorators = ts.canHaveDecorators(declaration) ? (ts.getDecorators(declaration) ?? []) : [];
  return [
    (declaration as Partial<ts.VariableDeclaration>).initializer ?? [],
    assigned.map(({ right }) => right),
    decorators.map(({ expression }) => expression),
  ].flat();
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

/** Lists a subscription to the fork's `execute` or `open` whose listener may go on reading `value`. */
export function listOpaqueListener(
  file: TextFile,
  subscribe: ts.PropertyAccessExpression,
  checker: ts.TypeChecker,
): void {
  const [listener] = ts.isCallExpression(subscribe.parent) ? subscribe.parent.arguments : [];
  const stream = listener && checker.getTypeAtLocation(subscribe.expression).getNonNullableType();
  if (!stream || !isForkEvent((stream as ts.TypeReference).typeArguments?.[0])) {
    return;
  }
  const [signature] = checker.getTypeAtLocation(listener).getCallSignatures();
  const parameter = signature ? parameterOf(signature, 0, checker) : {};
  if (parameter && readsValue(new EventReads(checker).by(parameter))) {
    file.note(listener.getStart(), `${NOW_ITEM}.`);
  }
}

/** Lists a parameter that holds one of the fork's events, and hands it to something that may read `value`. */
export function listPassedEvent(
  file: TextFile,
  parameter: ts.ParameterDeclaration,
  checker: ts.TypeChecker,
): void {
  const hasBody = !!(parameter.parent as ts.FunctionLikeDeclaration).body;
  if (
    hasBody &&
    isForkEvent(checker.getTypeAtLocation(parameter)) &&
    readsValue(new EventReads(checker).through(parameter))
  ) {
    file.note(parameter.getStart(), `${NOW_ITEM}, and passes it on: change what reads it.`);
  }
}

function readsValue(reads: string[]): boolean {
  return reads.includes('value') || reads.includes(UNKNOWN);
}
