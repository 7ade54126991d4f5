// Reads the outline of CSS, SCSS, Sass and Less. It needs no grammar of values, so it refuses nothing.
import { partsOf } from '../../workspace/languages';
import type { Span, TextFile } from '../../workspace/text-file';

export interface Statement extends Span {
  /** In lower case. Absent for what is no declaration, such as `@include`. */
  property?: string;
  value: string;
}

export interface Selector extends Span {
  /** What it means once the rules around it are written out. */
  resolved: string[];
}

export interface StyleRule {
  file: TextFile;
  start: number;
  /** Those of the enclosing rule, for a block such as `@media`. */
  selectors: Selector[];
  isAtRule: boolean;
  statements: Statement[];
  children: StyleRule[];
}

/** A piece of a stylesheet, and whether it opens a block, ends a statement or closes a block. */
interface Piece extends Span {
  ending: '{' | ';' | '}';
}

const TOKEN = /\\.|"[^"\r\n]*"|'[^'\r\n]*'|[#@]\{[^}]*\}|[()[\]{};,]/g;

/** Every rule in a file, outer ones first. */
export function rulesOf(file: TextFile): StyleRule[] {
  const { code, stylesheets } = partsOf(file);
  const rules: StyleRule[] = [];
  for (const sheet of stylesheets) {
    const open: StyleRule[] = [];
    const pieces = file.path.endsWith('.sass') ? indentedPieces(code) : bracedPieces(code, sheet);
    for (const piece of pieces) {
      const span = trim(code, piece);
      const parent = open.at(-1);
      if (piece.ending === '{') {
        const rule = readRule(file, span, parent);
        rules.push(rule);
        open.push(rule);
        parent?.children.push(rule);
      } else if (span.start < span.end) {
        parent?.statements.push(readStatement(code, span, piece));
      }
      if (piece.ending === '}') {
        open.pop();
      }
    }
  }
  return rules;
}

function readRule(file: TextFile, prelude: Span, parent?: StyleRule): StyleRule {
  const { code } = partsOf(file);
  const isAtRule = code[prelude.start] === '@';
  const outer = parent?.selectors.flatMap(({ resolved }) => resolved) ?? [];
  const selectors = isAtRule
    ? (parent?.selectors ?? [])
    : split(code, prelude, ',')
        .map((part) => trim(code, part))
        .map((span) => ({ ...span, resolved: resolve(code.slice(span.start, span.end), outer) }));
  return { file, start: prelude.start, selectors, isAtRule, statements: [], children: [] };
}

/** A nested selector as it reads under each of the selectors around it. */
function resolve(own: string, outer: string[]): string[] {
  if (!outer.length) {
    return [own];
  }
  return outer.map((parent) => (own.includes('&') ? own.split('&').join(parent) : `${parent} ${own}`));
}

function readStatement(code: string, span: Span, piece: Piece): Statement {
  const text = code.slice(span.start, span.end);
  const [, property, value = text] = /^([$@]?[\w-]+)\s*:\s*([^]*)/.exec(text) ?? [];
  const end = code[piece.end] === ';' ? piece.end + 1 : span.end;
  return { start: span.start, end, property: property?.toLowerCase(), value };
}

function bracedPieces(code: string, sheet: Span): Piece[] {
  return split(code, sheet, '{;}').map((span) => ({
    ...span,
    ending: span.end < sheet.end ? (code[span.end] as Piece['ending']) : ';',
  }));
}

function indentedPieces(code: string): Piece[] {
  const lines = [...code.matchAll(/^([ \t]*)(?:\S.*,[ \t]*[\r\n]+[ \t]*)*\S.*/gm)];
  const depths: number[] = [];
  return lines.flatMap((match, at) => {
    const [line, indent] = match;
    const depth = indent.length;
    const start = match.index;
    const end = start + line.length;
    const nextDepth = lines[at + 1]?.[1].length ?? 0;
    const pieces: Piece[] = [{ start, end, ending: nextDepth > depth ? '{' : ';' }];
    if (nextDepth > depth) {
      depths.push(depth);
    }
    while (depths.length && depths[depths.length - 1] >= nextDepth) {
      depths.pop();
      pieces.push({ start: end, end, ending: '}' });
    }
    return pieces;
  });
}

/** Cuts a span at the marks that are outside strings, brackets and interpolations. */
function split(code: string, { start, end }: Span, marks: string): Span[] {
  const parts: Span[] = [];
  let from = start;
  let depth = 0;
  for (const { index, 0: token } of code.slice(start, end).matchAll(TOKEN)) {
    if (token === '(' || token === '[') {
      depth++;
    } else if (depth && (token === ')' || token === ']')) {
      depth--;
    }
    if (!depth && marks.includes(token)) {
      parts.push({ start: from, end: start + index });
      from = start + index + 1;
    }
  }
  return [...parts, { start: from, end }];
}

function trim(code: string, { start, end }: Span): Span {
  const text = code.slice(start, end);
  const from = end - text.trimStart().length;
  return { start: from, end: from + text.trim().length };
}
