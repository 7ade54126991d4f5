import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CATALOGUE } from '../../projects/demo/src/examples/catalogue';
import { type Page, ROOT } from './page';

/** Each source that the site shows, as a page with one block. */
export function siteExamples(): Page[] {
  return CATALOGUE.flatMap(({ examples }) => examples).map(({ file }) => {
    const path = `projects/demo/src/examples/${file}.ts`;
    const code = readFileSync(join(ROOT, path), 'utf8');
    return { path, prose: '', blocks: [{ info: 'ts', line: 0, code }] };
  });
}
