import ts from 'typescript';
import type { TextFile } from '../../workspace/text-file';
import { ruleFor } from './declarations';
import { findAll } from './syntax';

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
