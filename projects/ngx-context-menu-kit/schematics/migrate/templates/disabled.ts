import * as ng from '@angular/compiler';
import ts from 'typescript';
import type { Editor } from '../../workspace/text-file';
import type { ExpressionTypes } from './expression-types';
import { offsetsOf, type Attribute } from './markup';

const ADVICE =
  'Use `[enabled]`, the inverse of `[disabled]`: negate the value, or the result if it is a function.';

/** Templates have arrow functions since Angular 21.2. */
const HAS_ARROWS = !ng.parseTemplate('<i [a]="(b) => b"></i>', '').errors?.length;

/** Turns an item's `disabled` into `enabled`, if it is certain whether it holds a value or a predicate. */
export function migrateDisabled(input: Attribute, types: ExpressionTypes, editor: Editor): void {
  if (input instanceof ng.TmplAstTextAttribute) {
    if (input.value === 'true' || input.value === 'disabled') {
      const quote = input.sourceSpan.toString().endsWith("'") ? "'" : '"';
      const isEscaped = input.sourceSpan.toString().includes('\\');
      editor.replace(
        offsetsOf(input.sourceSpan),
        isEscaped ? '[enabled]=false' : `[enabled]=${quote}false${quote}`,
      );
      return;
    }
  } else if (input.value instanceof ng.ASTWithSource && invert(input.value, types, editor)) {
    editor.replace(offsetsOf(input.keySpan), 'enabled');
    return;
  }
  editor.note(input.sourceSpan.start.offset, ADVICE);
}

function invert({ ast, source }: ng.ASTWithSource, types: ExpressionTypes, editor: Editor): boolean {
  const span = ast.sourceSpan;
  if (ast instanceof ng.LiteralPrimitive) {
    editor.replace(span, String(!ast.value));
  } else if (ast instanceof ng.PrefixNot && isBoolean(types.of(ast.expression))) {
    editor.replace({ start: span.start, end: span.start + 1 }, '');
  } else if (isValue(ast, types)) {
    negate(ast, editor);
  } else if (HAS_ARROWS && ast instanceof ng.ArrowFunction) {
    negate(ast.body, editor);
  } else {
    return HAS_ARROWS && invertPredicate(ast, source ?? '', types, editor);
  }
  return true;
}

function negate(node: ng.AST, editor: Editor): void {
  const bindsLoosely =
    node instanceof ng.Binary || node instanceof ng.Conditional || node instanceof ng.BindingPipe;
  editor.wrap(node.sourceSpan, bindsLoosely ? '!(' : '!', bindsLoosely ? ')' : '');
}

function invertPredicate(node: ng.AST, source: string, types: ExpressionTypes, editor: Editor): boolean {
  const predicate = withoutBind(node);
  const type = types.of(predicate);
  const signatures = type && !type.isUnion() ? type.getCallSignatures() : [];
  // An arrow function cannot hold a pipe.
  if (signatures.length !== 1 || source.includes('|')) {
    return false;
  }
  let parameter = signatures[0].parameters.length ? 'subject' : '';
  while (parameter && source.includes(parameter)) {
    parameter += '_';
  }
  editor.insert(node.sourceSpan.start, `(${parameter}) => !`);
  editor.replace({ start: predicate.sourceSpan.end, end: node.sourceSpan.end }, `(${parameter})`);
  return true;
}

/** `isLocked` for `isLocked.bind(this)`: called by name in an arrow function, it needs no binding. */
function withoutBind(node: ng.AST): ng.AST {
  if (node instanceof ng.Call && node.receiver instanceof ng.PropertyRead && node.receiver.name === 'bind') {
    const method = node.receiver.receiver;
    const isOwn =
      method instanceof ng.PropertyRead &&
      (method.receiver instanceof ng.ImplicitReceiver || method.receiver instanceof ng.ThisReceiver);
    if (isOwn && node.args.length === 1 && node.args[0] instanceof ng.ThisReceiver) {
      return method;
    }
  }
  return node;
}

/** Whether the expression can never give a function. */
function isValue(node: ng.AST, types: ExpressionTypes): boolean {
  if (node instanceof ng.ParenthesizedExpression) {
    return isValue(node.expression, types);
  }
  if (node instanceof ng.Conditional) {
    return isValue(node.trueExp, types) && isValue(node.falseExp, types);
  }
  if (node instanceof ng.Binary) {
    const isLogical = ['&&', '||', '??'].includes(node.operation);
    // `&&` gives its left side only when that is falsy, which no function is.
    return (
      !isLogical || (isValue(node.right, types) && (node.operation === '&&' || isValue(node.left, types)))
    );
  }
  if (node instanceof ng.PrefixNot || node instanceof ng.LiteralPrimitive) {
    return true;
  }
  const { BooleanLike, NumberLike, StringLike, Null, Undefined } = ts.TypeFlags;
  return consistsOf(types.of(node), BooleanLike | NumberLike | StringLike | Null | Undefined);
}

function isBoolean(type: ts.Type | undefined): boolean {
  return consistsOf(type, ts.TypeFlags.BooleanLike);
}

function consistsOf(type: ts.Type | undefined, flags: ts.TypeFlags): boolean {
  return !!type && (type.isUnion() ? type.types : [type]).every((part) => part.flags & flags);
}
