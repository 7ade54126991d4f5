import ts from 'typescript';
import { textOf } from '../../workspace/json';
import type { TextFile } from '../../workspace/text-file';
import { applyRule, type Argument, type MemberUse } from '../member-rules';
import { OLD_MEMBERS } from '../old-api';
import { forkClassOf, ruleFor } from './declarations';
import { isForkEvent } from './event-reads';
import {
  listConstructor,
  listHostBindings,
  listOpaqueListener,
  listPassedEvent,
  listQuotedMember,
  listStandIn,
  listUntypedService,
} from './hand-work';
import { migrateReexportedName } from './imports';
import type { Source } from './program';
import { spanOf, symbolOf } from './syntax';

/** The fork's classes that have a type parameter there and none here. */
const NOT_GENERIC = ['ContextMenuService'];

/** Rewrites what code does with the old packages' classes, wherever the compiler can prove that it is theirs. */
export function migrateUses({ file, syntax }: Source, checker: ts.TypeChecker): void {
  const visit = (node: ts.Node): void => {
    if (ts.isPropertyAccessExpression(node)) {
      migrateAccess(file, node, checker);
    } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      migrateDestructuring(file, node, checker);
    } else if (ts.isStringLiteralLike(node)) {
      listQuotedMember(file, node, checker);
    } else if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node)) {
      migrateClassReference(file, node, checker);
    } else if (ts.isObjectLiteralExpression(node)) {
      listStandIn(file, node, checker);
      migrateEventLiteral(file, node, checker);
    } else if (ts.isParameter(node)) {
      listPassedEvent(file, node, checker);
    } else if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) {
      migrateReexportedName(file, node, checker);
    } else if (ts.isClassDeclaration(node)) {
      listConstructor(file, node, checker);
      listHostBindings(file, node, checker);
    }
    node.forEachChild(visit);
  };
  visit(syntax);
}

function migrateAccess(file: TextFile, access: ts.PropertyAccessExpression, checker: ts.TypeChecker): void {
  const member = access.name.text;
  if (member === 'subscribe') {
    listOpaqueListener(file, access, checker);
  }
  if (!OLD_MEMBERS.has(member)) {
    return;
  }
  const receiver = checker.getTypeAtLocation(access.expression);
  const rule = ruleFor(checker.getApparentType(receiver.getNonNullableType()), member);
  if (rule) {
    applyRule(rule, describeUse(file, access), file);
  } else if (receiver.flags & ts.TypeFlags.Any) {
    listUntypedService(file, access, checker);
  }
}

/** An event that the app makes itself, as a test of a handler does. */
function migrateEventLiteral(
  file: TextFile,
  literal: ts.ObjectLiteralExpression,
  checker: ts.TypeChecker,
): void {
  const known = literal.properties.filter(({ name }) => OLD_MEMBERS.has(textOf(name) ?? ''));
  const type = known.length ? checker.getContextualType(literal) : undefined;
  if (!isForkEvent(type)) {
    return;
  }
  for (const property of known) {
    const key = property.name as ts.PropertyName;
    const rule = ruleFor(type, textOf(key) ?? '');
    if (rule?.newName) {
      const isShorthand = ts.isShorthandPropertyAssignment(property);
      file.replace(spanOf(key), isShorthand ? `${rule.newName}: ${key.getText()}` : rule.newName);
    } else if (rule) {
      file.note(key.getStart(), rule.advice);
    }
  }
}

function describeUse({ text }: TextFile, access: ts.PropertyAccessExpression): MemberUse {
  const { parent } = access;
  const isCall =
    ts.isCallExpression(parent) && parent.expression === access && !parent.arguments.some(ts.isSpreadElement);
  return {
    text,
    name: spanOf(access.name),
    start: access.getStart(),
    call: isCall ? { args: parent.arguments.map(describeArgument), end: parent.end } : undefined,
  };
}

function describeArgument(node: ts.Expression): Argument {
  const all = ts.isObjectLiteralExpression(node) ? node.properties : [];
  const properties = all.flatMap((property) => {
    const shorthand = ts.isShorthandPropertyAssignment(property);
    const key = (shorthand || ts.isPropertyAssignment(property)) && property.name;
    return key ? [{ name: textOf(key) ?? '', key: spanOf(key), end: property.end, shorthand }] : [];
  });
  return { ...spanOf(node), properties: properties.length === all.length ? properties : undefined };
}

function migrateDestructuring(file: TextFile, element: ts.BindingElement, checker: ts.TypeChecker): void {
  const key = element.propertyName ?? element.name;
  const member = textOf(key) ?? '';
  const rule = OLD_MEMBERS.has(member) && ruleFor(checker.getTypeAtLocation(element.parent), member);
  if (!rule || element.dotDotDotToken) {
    return;
  }
  if (rule.newName) {
    file.replace(spanOf(key), element.propertyName ? rule.newName : `${rule.newName}: ${member}`);
  } else {
    file.note(key.getStart(), rule.advice);
  }
}

function migrateClassReference(
  file: TextFile,
  node: ts.TypeReferenceNode | ts.ExpressionWithTypeArguments,
  checker: ts.TypeChecker,
): void {
  const name = ts.isTypeReferenceNode(node) ? node.typeName : node.expression;
  const forkClass = forkClassOf(symbolOf(name, checker));
  if (forkClass && node.typeArguments && NOT_GENERIC.includes(forkClass)) {
    file.replace({ start: name.end, end: node.end }, '');
  }
  if (forkClass && ts.isHeritageClause(node.parent)) {
    file.note(
      name.getStart(),
      `Check this class: ${forkClass} has another constructor and other members now.`,
    );
  }
}
