import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { lineAt, type Page, readPage, ROOT } from './page';

/** `[text](target)`, `[name]: target`, or an HTML attribute. */
const LINK = /(?:\]\(|^\[[^\]]+\]: +|\b(?:href|src)=")([^\s)"]+)/gm;

/** One line for each relative link that leads nowhere. */
export function brokenLinks(page: Page): string[] {
  const prose = page.prose.replace(/`.*?`/g, '');
  return [...prose.matchAll(LINK)]
    .filter(([, target]) => !/^[a-z]+:/i.test(target) && !leadsSomewhere(page, target))
    .map(({ 1: target, index }) => `${page.path}:${lineAt(prose, index)} - broken link: ${target}`);
}

function leadsSomewhere(from: Page, target: string): boolean {
  const [file, fragment] = target.split('#').map(decodeURIComponent);
  const path = file ? join(dirname(from.path), file) : from.path;
  if (!existsSync(join(ROOT, path))) return false;
  return !fragment || !path.endsWith('.md') || anchorsOf(readPage(path)).includes(fragment);
}

/** The ids that GitHub gives to headings. */
function anchorsOf({ prose }: Page): string[] {
  return [...prose.matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}
