import type { Tokens } from 'marked';
import type { SitePage, ThemeVariable } from '../../projects/demo/src/pages/content';
import { codeBlock } from './highlight';
import { escapeHtml, part } from './html';
import type { ManualPage } from './manual';
import { plainText, renderMarkdown } from './markdown';

const firstTable = ({ tokens }: ManualPage): Tokens.Table =>
  tokens.find(({ type }) => type === 'table') as Tokens.Table;

/** Its command and its comparison are the README's. */
export function frontPage(readme: ManualPage): SitePage {
  const { text: install } = readme.tokens.find(({ type }) => type === 'code') as Tokens.Code;
  const { html: comparison } = renderMarkdown(firstTable(readme).raw, readme.path, new Map());
  return {
    file: 'index.html',
    title: 'Context menus for Angular',
    description: readme.description,
    html: `<div class="front">
      <section class="pitch">
        <h1>Context menus for Angular, as dependable as the system’s own</h1>
        <p class="lead">By mouse, touch and keyboard. Declare your actions once, and they also serve as shortcuts, a toolbar
          and a palette. A drop-in for <code>ngx-contextmenu</code>.</p>
        ${codeBlock(install, 'sh')}
        <p><a class="primary" href="start.html">Get started</a>
          <span class="muted">Not on npm yet: install from a tarball or the git URL.</span></p>
      </section>
      <section class="try" id="files" aria-label="A file manager to try">
        <p class="muted">Try it: right-click, long-press, or press <kbd>Shift</kbd>+<kbd>F10</kbd> or <kbd>Ctrl</kbd>+<kbd>K</kbd>.</p>
        ${part('file-manager', 'This file manager runs with scripts on.')}
      </section>
      <section class="comparison" aria-label="Comparison">
        ${comparison}
        <p class="muted">Measured in a bare app: see <a href="performance.html">the method and all the figures</a>.</p>
      </section>
    </div>`,
  };
}

/** Its variables are those of the manual's table. */
export function themesPage(styling: ManualPage): SitePage {
  const variables: ThemeVariable[] = [];
  for (const cells of firstTable(styling).rows) {
    const [name, initial, sets] = cells.map((cell) => plainText(cell).replace(' †', ''));
    const hex = initial.match(/#\w+/g)?.map((color) => color.replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3'));
    // The one colour with no default of its own has that of the row above.
    const colors = hex ? { light: hex[0], dark: hex[1] ?? hex[0] } : variables.at(-1)?.colors;
    variables.push({ name, initial, sets, colors: /(color|background)$/.test(name) ? colors : undefined });
  }
  const description = 'Change the variables, try the menu in light and in dark, and copy the CSS.';
  return {
    file: 'themes.html',
    title: 'Theme builder',
    description,
    area: 'Themes',
    html: `<h1>Theme builder</h1>
      <p class="lead">${description} <a href="styling.html">Styling</a> says where it goes.</p>
      ${part('theme-builder', 'The builder runs with scripts on.', `data-variables="${escapeHtml(JSON.stringify(variables))}"`)}`,
  };
}

export const SEARCH_PAGE: SitePage = {
  file: 'search.html',
  title: 'Search',
  description: 'Search the manual, the examples and the API.',
  html: `<h1>Search</h1>${part('search', 'Search needs scripts. <a href="llms-full.txt">The whole manual</a> is also one file.')}`,
};
