/**
 * Compiles the examples in README.md and docs/*.md against the library, and checks their relative links.
 *
 * - A `ts` block is a complete file, with its imports. It is compiled with strict types and strict templates.
 * - An `html` block is the template of a component that imports `ContextMenuModule`, `CommonModule` and
 *   `FormsModule`. It may name any member of that component, but its elements and bindings are checked.
 * - A block that opens with `ts from grid.ts` or `html from grid.ts` repeats lines of that page of e2e/real-app,
 *   where they are compiled and tested. A line of `// …` or `<!-- … -->` stands for code left out.
 * - A block that is not for this library, such as another's code, opens with `ts unchecked` or `html unchecked`.
 * - Each example of the site is compiled too, alone in a folder, as someone who copies its source has it.
 * - A relative link names a file that exists, and its `#fragment` a heading of that page.
 */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { compileExamples } from './docs/compile-examples';
import { siteExamples } from './docs/site-examples';
import { staleExcerpts } from './docs/excerpts';
import { brokenLinks } from './docs/links';
import { readPage, ROOT } from './docs/page';

const manual = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
const pages = ['README.md', ...manual.map((name) => `docs/${name}`)].map(readPage);

const { count, errors } = compileExamples([...pages, ...siteExamples()]);
const findings = [...errors, ...pages.flatMap(staleExcerpts), ...pages.flatMap(brokenLinks)];

for (const finding of findings) console.error(finding);
console.log(`${findings.length ? 'FAIL' : 'ok'}: ${count} examples and the links of ${pages.length} pages`);
if (findings.length) process.exitCode = 1;
