import type { SitePage } from '../../projects/demo/src/pages/content';
import { sourceOf } from './examples';
import type { ManualPage } from './manual';
import { exampleIn } from './markdown';
import { referenceMarkdown } from './reference';

/** An index for language models, in the format of llmstxt.org. */
export function llmsIndex(manual: ManualPage[], reference: SitePage[]): string {
  const list = (pages: SitePage[]): string =>
    pages.map(({ title, file, description }) => `- [${title}](${file}): ${description}`).join('\n');
  return `# ngx-context-menu-kit

> ${manual[0].description}

## Manual

- [The whole manual](llms-full.txt): Every page, example and export, as one Markdown file.
${list(manual)}

## API

${list(reference)}
`;
}

/** The manual with its examples' sources, and the reference. */
export function wholeManual(manual: ManualPage[]): string {
  const pages = manual.map(({ path, tokens }) => {
    const parts = tokens.map((token) => {
      const example = exampleIn(token, path);
      return example
        ? `Example: ${example.title}. ${example.note}\n\n\`\`\`ts\n${sourceOf(example)}\`\`\``
        : token.raw;
    });
    return `<!-- ${path} -->\n\n${parts.join('')}`;
  });
  return `${[...pages, referenceMarkdown()].join('\n')}\n`;
}
