import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const FENCED = /^( *)(`{3,})(.*)\n([^]*?)^\1\2$/gm;

export interface Block {
  /** What follows the opening fence, such as `ts`. */
  readonly info: string;
  /** The line of the opening fence, from 1. */
  readonly line: number;
  readonly code: string;
}

export interface Page {
  /** From the repository's root. */
  readonly path: string;
  readonly blocks: readonly Block[];
  /** The text, with the lines of its blocks left blank. */
  readonly prose: string;
}

export function readPage(path: string): Page {
  const text = readFileSync(join(ROOT, path), 'utf8').replaceAll('\r\n', '\n');
  const blocks = [...text.matchAll(FENCED)].map(({ 3: info, 4: code, index }) => ({
    info: info.trim(),
    line: lineAt(text, index),
    code,
  }));
  return { path, blocks, prose: text.replace(FENCED, (block) => block.replace(/.+/g, '')) };
}

export function lineAt(text: string, index: number): number {
  return text.slice(0, index).split('\n').length;
}
