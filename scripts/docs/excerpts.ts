import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Block, type Page, ROOT } from './page';

const SOURCES = 'e2e/real-app/src/pages';

/** A line that stands for code left out. */
const GAP = /^ *(?:\/\/ …|<!-- … -->)$/m;

/** One line for each block marked `from <file>` that is not that file's code. */
export function staleExcerpts({ path, blocks }: Page): string[] {
  return blocks.flatMap((block) => {
    const fault = faultOf(block);
    return fault ? [`${path}:${block.line} - ${fault}`] : [];
  });
}

function faultOf({ info, code }: Block): string | undefined {
  const name = /^\w+ from (.+)/.exec(info)?.[1];
  if (!name) return undefined;
  const file = `${SOURCES}/${name}`;
  if (!existsSync(join(ROOT, file))) return `there is no file ${file}`;
  const source = withoutLayout(readFileSync(join(ROOT, file), 'utf8'));
  const missing = code.split(GAP).find((part) => !source.includes(withoutLayout(part)));
  return missing && `${file} does not have this code:\n${missing}`;
}

/** Prettier wraps the same code differently at another depth. */
function withoutLayout(code: string): string {
  return code.replace(/\s+/g, '').replace(/,(?=[)\]}])/g, '');
}
