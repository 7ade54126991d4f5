// The fork's events have the subject as `value`, and ours as `item`. Both are optional in most typings, so the
// compiler would not notice a receiver that reads the wrong one. This follows an event to what is read of it.
import ts from 'typescript';
import { textOf } from '../../workspace/json';
import { ruleFor } from './declarations';
import { findAll } from './syntax';

/** Stands for reads that cannot be followed. */
export const UNKNOWN = '*';

/** Where an event goes: a parameter, a variable or a property. */
export interface Receiver {
  type?: ts.Type;
  declaration?: ts.Declaration;
}

/** The parameter that takes an argument. Undefined if there is none, so that nothing reads it. */
export function parameterOf(
  signature: ts.Signature,
  index: number,
  checker: ts.TypeChecker,
): Receiver | undefined {
  const parameter = signature.parameters[index];
  const last = (parameter ?? signature.parameters.at(-1))?.valueDeclaration;
  if (last && ts.isParameter(last) && last.dotDotDotToken) {
    return {};
  }
  return parameter && { type: checker.getTypeOfSymbol(parameter), declaration: parameter.valueDeclaration };
}

/** Whether this is one of the fork's event types, whose `value` the migration renames wherever it is read. */
export function isForkEvent(type: ts.Type | undefined): boolean {
  return ruleFor(type, 'value')?.newName === 'item' && !type?.getNonNullableType().getProperty('menuItems');
}

/** The members that a type names. Undefined for one that takes any object. */
export function membersOf(type: ts.Type | undefined): ts.Symbol[] | undefined {
  const known = type?.getNonNullableType();
  if (!known) {
    return undefined;
  }
  const parts = known.isUnion() ? known.types : [known];
  const members = parts.flatMap((part) => part.getProperties());
  const isOpen = type?.isTypeParameter() || parts.some((part) => part.getStringIndexType());
  return members.length && !isOpen ? members : undefined;
}

export class EventReads {
  private readonly followed = new Set<ts.Node>();

  constructor(private readonly checker: ts.TypeChecker) {}

  /** The members that a receiver needs once the app is migrated. */
  by({ type, declaration }: Receiver): string[] {
    if (isForkEvent(type)) {
      return ['item'];
    }
    const reads = this.through(declaration);
    const declared = membersOf(type)?.map(({ name }) => name);
    return declared ? [...declared, ...reads.filter((name) => name !== UNKNOWN)] : reads;
  }

  /** The members that are read through a parameter or a variable, whatever its type says. */
  through(declaration: ts.Node | undefined): string[] {
    if (!declaration || !(ts.isParameter(declaration) || ts.isVariableDeclaration(declaration))) {
      return [UNKNOWN];
    }
    if (this.followed.has(declaration)) {
      return [];
    }
    this.followed.add(declaration);
    const { name } = declaration;
    if (ts.isObjectBindingPattern(name)) {
      return name.elements.flatMap((element) =>
        this.read(name, element.dotDotDotToken ? undefined : textOf(element.propertyName ?? element.name)),
      );
    }
    const scope = ts.isParameter(declaration)
      ? (declaration.parent as ts.FunctionLikeDeclaration).body
      : ts.findAncestor(declaration, ts.isBlock);
    if (!scope || !ts.isIdentifier(name)) {
      return [UNKNOWN];
    }
    return findAll(scope, ts.isIdentifier)
      .filter((use) => use.text === name.text && this.declarationOf(use) === declaration)
      .flatMap((use) => this.at(use));
  }

  private declarationOf(use: ts.Identifier): ts.Declaration | undefined {
    return ts.isShorthandPropertyAssignment(use.parent)
      ? this.checker.getShorthandAssignmentValueSymbol(use.parent)?.valueDeclaration
      : this.checker.getSymbolAtLocation(use)?.valueDeclaration;
  }

  private at(use: ts.Expression): string[] {
    const { parent } = use;
    if (
      ts.isParenthesizedExpression(parent) ||
      ts.isNonNullExpression(parent) ||
      ts.isAssertionExpression(parent)
    ) {
      return this.at(parent);
    }
    if (ts.isPropertyAccessExpression(parent)) {
      return this.read(use, parent.name.text);
    }
    if (ts.isVariableDeclaration(parent)) {
      return this.through(parent);
    }
    if (ts.isCallExpression(parent)) {
      return this.asArgument(parent, parent.arguments.indexOf(use));
    }
    return isOnlyTested(use) ? [] : this.by({ type: this.checker.getContextualType(use) });
  }

  private asArgument(call: ts.CallExpression, index: number): string[] {
    if (call.expression.getText().startsWith('console.')) {
      return [];
    }
    const signature = this.checker.getResolvedSignature(call);
    const parameter = signature?.declaration ? parameterOf(signature, index, this.checker) : {};
    return parameter ? this.by(parameter) : [];
  }

  private read(owner: ts.Node, member = UNKNOWN): string[] {
    const rule = ruleFor(this.checker.getApparentType(this.checker.getTypeAtLocation(owner)), member);
    if (!rule) {
      return [member];
    }
    // A read that has a rule is renamed or listed where it stands.
    return rule.newName ? [rule.newName] : [];
  }
}

function isOnlyTested(use: ts.Expression): boolean {
  const { parent } = use;
  return (
    ts.isIfStatement(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition === use) ||
    (ts.isBinaryExpression(parent) &&
      /^(&&|[!=]==?)$/.test(parent.operatorToken.getText()) &&
      parent.left === use)
  );
}
