import ts from 'typescript';
import type { TextFile } from './text-file';

/** Parses with positions, and with the comments and trailing commas that Angular's own files allow. */
export function parseJson(file: TextFile): ts.Expression | undefined {
  const source = ts.createSourceFile(file.path, file.text, ts.ScriptTarget.JSON, true, ts.ScriptKind.JSON);
  return (source as ts.JsonSourceFile).statements[0]?.expression;
}

export function propertiesOf(node: ts.Node | undefined): ts.PropertyAssignment[] {
  return node && ts.isObjectLiteralExpression(node) ? node.properties.filter(ts.isPropertyAssignment) : [];
}

/** Works on JSON and on object literals in code. */
export function propertyOf(node: ts.Node | undefined, name: string): ts.PropertyAssignment | undefined {
  return propertiesOf(node).find((property) => textOf(property.name) === name);
}

export function textOf(node: ts.Node | undefined): string | undefined {
  return node && (ts.isStringLiteralLike(node) || ts.isIdentifier(node)) ? node.text : undefined;
}

/** Takes entries out of a comma-separated list, with their commas. */
export function removeFromList(file: TextFile, list: readonly ts.Node[], unwanted: readonly ts.Node[]): void {
  const lastKept = list.findLastIndex((node) => !unwanted.includes(node));
  list.forEach((node, index) => {
    if (index < lastKept && unwanted.includes(node)) {
      file.replace({ start: node.getStart(), end: list[index + 1].getStart() }, '');
    }
  });
  if (lastKept < list.length - 1) {
    const { end } = list[list.length - 1];
    const trailingComma = lastKept < 0 ? (/^\s*,/.exec(file.text.slice(end))?.[0].length ?? 0) : 0;
    file.replace({ start: list[lastKept]?.end ?? list[0].pos, end: end + trailingComma }, '');
  }
}
