import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lexer, type Token, type Tokens } from 'marked';
import type { Example } from '../../projects/demo/src/examples/catalogue';
import type { LinkGroup, Section, SitePage } from '../../projects/demo/src/pages/content';
import { ROOT } from '../docs/page';
import { exampleIn, pageOf, passagesOf, renderMarkdown } from './markdown';
import { weightOf } from './search-weights';

export interface ManualPage extends SitePage {
  /** Its Markdown file, from the repository's root. */
  path: string;
  tokens: Token[];
  sections: Section[];
  examples: Example[];
}

const read = (path: string): string => readFileSync(join(ROOT, path), 'utf8');

/** The README's list of pages is the site's navigation. Its links are paths from the root. */
function readContents(): LinkGroup[] {
  const tokens = lexer(read('README.md'));
  const below = tokens.slice(
    tokens.findIndex((token) => token.type === 'heading' && token.text === 'Manual'),
  );
  const groups = (below.find(({ type }) => type === 'list') as Tokens.List).items.map(({ text }) => ({
    title: /\*\*(.+):\*\*/.exec(text)?.[1] ?? '',
    links: [...text.matchAll(/\[(.+?)\]\((.+?)\)/g)].map(([, title, href]) => ({ title, href })),
  }));
  groups[0].links.unshift({ title: 'Getting started', href: 'README.md' });

  const listed = groups.flatMap(({ links }) => links.map(({ href }) => href));
  for (const name of readdirSync(join(ROOT, 'docs')))
    if (name.endsWith('.md') && !listed.includes(`docs/${name}`))
      throw new Error(`The README's list of pages omits docs/${name}.`);
  return groups;
}

export function readManual(reference: Map<string, string>): ManualPage[] {
  const contents = readContents();
  const nav = contents.map(({ title, links }) => ({
    title,
    links: links.map(({ title, href }) => ({ title, href: pageOf(href) })),
  }));
  return contents.flatMap(({ links }) =>
    links.map(({ href: path, title }) => {
      const markdown = read(path);
      const [file, tokens] = [pageOf(path), lexer(markdown)];
      const { html, headings } = renderMarkdown(markdown, path, reference);
      const sections: Section[] = [];
      for (const token of tokens) {
        if (token.type === 'heading') {
          const { href, title: name } = headings[sections.length];
          const weight = weightOf(file);
          sections.push({ href: file + href, title: name, page: title, weight, passages: [], code: '' });
        } else if (token.type === 'code') {
          sections.at(-1)!.code += `${token.text}\n`;
        } else if (!exampleIn(token, path)) {
          sections.at(-1)!.passages.push(...passagesOf(token));
        }
      }
      return {
        path,
        file,
        title,
        description: sections[0].passages[0]?.replace(/(?<=\.) [A-Z].*/, '') || title,
        area: 'Manual',
        html,
        nav,
        outline: headings.filter(({ depth }) => depth === 2),
        tokens,
        sections,
        examples: tokens.flatMap((token) => exampleIn(token, path) ?? []),
      };
    }),
  );
}
