import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseInline } from 'marked';
import { CATALOGUE, type Example } from '../../projects/demo/src/examples/catalogue';
import type { Section, SitePage } from '../../projects/demo/src/pages/content';
import { ROOT } from '../docs/page';
import { codeBlock } from './highlight';
import { escapeHtml, heading, part } from './html';
import { weightOf, WEIGHTS } from './search-weights';

export const EXAMPLES = CATALOGUE.flatMap(({ examples }) => examples);

export const pathOf = ({ file }: Example): string => `projects/demo/src/examples/${file}.ts`;
export const sourceOf = (example: Example): string => readFileSync(join(ROOT, pathOf(example)), 'utf8');
export const idOf = ({ file }: Example): string => `examples/${file}`;

/** An example that runs, above its source. The source is in the page, so it waits for no request. */
export function exampleCard(example: Example, more = ''): string {
  const { file, title, note, height } = example;
  const room = height ? `style="--height: ${height}rem"` : '';
  return `<article class="card example" id="${idOf(example)}" aria-label="${escapeHtml(title)}">
    <header><a class="self" href="#${idOf(example)}">${escapeHtml(title)}</a>${more}<p>${parseInline(note)}</p></header>
    ${part('example', 'This example runs with scripts on.', `data-file="${file}" ${room}`)}
    <details><summary>Source <code>${file}.ts</code></summary>${codeBlock(sourceOf(example), 'ts')}</details>
  </article>`;
}

/** Every example on one page. `homes` has the page of the manual that explains each. */
export function gallery(homes: Map<Example, string>): SitePage {
  const description =
    'Each runs from the source beneath it, and follows the switches for theme and direction.';
  const groups = CATALOGUE.map((group) => ({ ...group, id: group.title.toLowerCase().replaceAll(' ', '-') }));
  const card = (example: Example): string => {
    if (!homes.has(example)) throw new Error(`No page of the manual has the example ${pathOf(example)}.`);
    return exampleCard(
      example,
      `<a class="aside" href="${homes.get(example)}#${idOf(example)}">In the manual</a>`,
    );
  };
  return {
    file: 'examples.html',
    title: 'Examples',
    description,
    area: 'Examples',
    nav: groups.map(({ title, examples }) => ({
      title,
      links: examples.map((example) => ({ href: `#${idOf(example)}`, title: example.title })),
    })),
    html: [
      `<h1 id="examples">Examples</h1><p class="lead">${description}</p>`,
      `<p>Each source is a whole component that you can copy into an app. What it gives to <code>console.log</code> shows
        beneath it here. The classes <code>target</code> and <code>row</code> are only this site’s look.</p>`,
      ...groups.flatMap(({ id, title, examples }) => [heading(2, id, title), ...examples.map(card)]),
    ].join(''),
  };
}

export function exampleSections(homes: Map<Example, string>): Section[] {
  return [...homes].map(([example, page]) => ({
    href: `${page}#${idOf(example)}`,
    title: example.title,
    page: 'Example',
    weight: WEIGHTS.example * weightOf(page),
    passages: [example.note.replaceAll('`', '')],
    // What every example has would only make noise.
    code: sourceOf(example).replace(/^import [^;]*;/gm, ''),
  }));
}
