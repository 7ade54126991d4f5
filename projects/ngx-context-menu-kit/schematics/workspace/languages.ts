// Tells the parts of a file apart: its comments, and the stylesheets that a component or a page holds.
import ts from 'typescript';
import { textOf } from './json';
import type { Span, TextFile } from './text-file';

export interface Parts {
  /** The file's text with each comment blanked out, so that every position stays as it is. */
  code: string;
  stylesheets: Span[];
}

export const STYLESHEET = /\.(css|s[ac]ss|less)$/;

/** Strings and addresses match too, so that what they hold does not. */
const STYLE_COMMENT = /"[^"\r\n]*"|'[^'\r\n]*'|url\([^)]*\)|(?<comment>\/\*[^]*?(?:\*\/|$)|\/\/[^\r\n]*)/g;
/** In the indented syntax, a comment also takes the lines that are indented below it. */
const INDENTED_COMMENT = /(?<comment>^([ \t]*)\/[/*].*(?:[\r\n]+\2[ \t].*)*)/gm;
const MARKUP_PART = /(?<comment><!--[^]*?-->)|(?<tag><style\b[^>]*>)(?<sheet>[^]*?)<\/style>/gi;

const parsed = new WeakMap<TextFile, Parts>();

export function partsOf(file: TextFile): Parts {
  const parts = parsed.get(file) ?? new PartFinder(file);
  parsed.set(file, parts);
  return parts;
}

class PartFinder implements Parts {
  code: string;
  readonly stylesheets: Span[] = [];

  constructor({ path, text }: TextFile) {
    this.code = text;
    const whole = { start: 0, end: text.length };
    if (path.endsWith('.sass')) {
      this.blankComments(whole, INDENTED_COMMENT);
    }
    if (STYLESHEET.test(path)) {
      this.readStylesheet(whole);
    } else if (path.endsWith('.html')) {
      this.readMarkup(whole);
    } else {
      this.readScript(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
    }
  }

  private readStylesheet(span: Span): void {
    this.blankComments(span, STYLE_COMMENT);
    this.stylesheets.push(span);
  }

  private readMarkup(span: Span): void {
    for (const { index, groups } of this.code.slice(span.start, span.end).matchAll(MARKUP_PART)) {
      if (groups?.['sheet']) {
        const start = span.start + index + groups['tag'].length;
        this.readStylesheet({ start, end: start + groups['sheet'].length });
      }
    }
    this.blankComments(span, MARKUP_PART);
  }

  private readScript(node: ts.Node): void {
    if (!ts.isToken(node)) {
      const children = node.getChildren().filter((child) => !ts.isJSDoc(child));
      children.forEach((child) => this.readScript(child));
      return;
    }
    const start = node.getStart();
    this.blank({ start: node.pos, end: start });
    if (ts.isStringLiteralLike(node)) {
      const { parent } = ts.isArrayLiteralExpression(node.parent) ? node.parent : node;
      const key = ts.isPropertyAssignment(parent) && parent.name !== node && textOf(parent.name);
      const content = { start: start + 1, end: node.end - 1 };
      if (key === 'template') {
        this.readMarkup(content);
      } else if (key === 'styles' && node.text.includes('{')) {
        this.readStylesheet(content);
      }
    }
  }

  private blankComments({ start, end }: Span, pattern: RegExp): void {
    for (const { index, groups } of this.code.slice(start, end).matchAll(pattern)) {
      this.blank({ start: start + index, end: start + index + (groups?.['comment']?.length ?? 0) });
    }
  }

  private blank({ start, end }: Span): void {
    const text = this.code.slice(start, end);
    if (text.trim()) {
      this.code = this.code.slice(0, start) + text.replace(/[^\r\n]/g, ' ') + this.code.slice(end);
    }
  }
}

/** The matches of a global pattern that are in no comment. */
export function matchesInCode(file: TextFile, pattern: RegExp): RegExpExecArray[] {
  // Most files hold no match, and need not be parsed.
  return file.text.search(pattern) < 0 ? [] : [...partsOf(file).code.matchAll(pattern)];
}
