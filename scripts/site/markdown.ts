import { basename, dirname, join } from 'node:path/posix';
import { Marked, Renderer, type Token, type Tokens } from 'marked';
import { getHeadingList, gfmHeadingId } from 'marked-gfm-heading-id';
import type { Example } from '../../projects/demo/src/examples/catalogue';
import type { Link } from '../../projects/demo/src/pages/content';
import { exampleCard, EXAMPLES, pathOf } from './examples';
import { codeBlock } from './highlight';
import { heading } from './html';
import { installCommand } from './install';

/** The site's page for a Markdown file of the repository. */
export const pageOf = (path: string): string =>
  path === 'README.md' ? 'start.html' : basename(path).toLowerCase().replace(/md$/, 'html');

/** The example that a paragraph of the form `Example: [title](its source)` stands for. */
export function exampleIn(token: Token, path: string): Example | undefined {
  const target = token.type === 'paragraph' && /^Example: \[.*\]\((.+)\)$/.exec(token.raw.trim())?.[1];
  if (!target) return undefined;
  const example = EXAMPLES.find((example) => pathOf(example) === join(dirname(path), target));
  if (!example) throw new Error(`${path} names ${target}, which is not in the catalogue of examples.`);
  return example;
}

/** Renders a file of the repository. `reference` has the address of each export, by its name. */
export function renderMarkdown(
  text: string,
  path: string,
  reference: Map<string, string>,
): { html: string; headings: (Link & { depth: number })[] } {
  const marked = new Marked(gfmHeadingId(), {
    renderer: {
      code: ({ text, lang }) => (lang === 'sh install' ? installCommand() : codeBlock(text, lang)),
      html: ({ text }) => text.replace('src="docs/', 'src="'),
      paragraph(token) {
        const example = exampleIn(token, path);
        return example ? exampleCard(example) : false;
      },
      // It may scroll on a phone, so the keys must reach it.
      table(token) {
        return `<div class="table" role="group" tabindex="0" aria-label="Table">${Renderer.prototype.table.call(this, token)}</div>`;
      },
      link({ href, text, tokens }) {
        if (/^(#|\w+:)/.test(href)) return false;
        const label = this.parser.parseInline(tokens);
        const [file, fragment] = join(dirname(path), href).split(/(?=#)/);
        const address = file.endsWith('.md')
          ? pageOf(file) + (fragment ?? '')
          : reference.get(text.replaceAll('`', ''));
        // The site has no copy of the repository's other files.
        return address ? `<a href="${address}">${label}</a>` : `${label} (<code>${file}</code>)`;
      },
    },
  });
  const html = marked
    .parse(text, { async: false })
    .replace(/<h([23]) id="(.*?)">(.*?)<\/h\1>/g, (_, depth, id, inner) => heading(depth, id, inner));
  const headings = getHeadingList().map(({ id, raw, level }) => ({
    href: `#${id}`,
    title: raw,
    depth: level,
  }));
  return { html, headings };
}

/** The text of a token, with each row of a table and each item of a list apart. */
export function passagesOf(token: Token): string[] {
  if (token.type === 'table')
    return (token as Tokens.Table).rows.map((row) => row.map(plainText).join(' · '));
  if (token.type === 'list') return (token as Tokens.List).items.map(plainText);
  return [plainText(token).trim()].filter(Boolean);
}

/** The words of a token, without its markup. */
export function plainText(token: Token | Tokens.TableCell): string {
  if ('rows' in token) return (token as Tokens.Table).rows.flat().map(plainText).join(' ');
  if ('items' in token) return (token as Tokens.List).items.map(plainText).join(' ');
  if ('type' in token && ['code', 'html'].includes(token.type)) return '';
  if ('tokens' in token && token.tokens) return token.tokens.map(plainText).join('');
  return 'text' in token ? token.text.replace(/\s+/g, ' ') : '';
}
