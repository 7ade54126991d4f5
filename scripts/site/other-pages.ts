import type { Tokens } from 'marked';
import type { SitePage } from '../../projects/demo/src/pages/content';
import { escapeHtml, part } from './html';
import { installCommand, TARBALL } from './install';
import type { ManualPage } from './manual';
import { renderMarkdown } from './markdown';
import { readThemeVariables } from './theme-variables';

/** Its comparison is the README's table that names PrimeNG. */
export function frontPage(readme: ManualPage): SitePage {
  const isComparison = (table: Tokens.Table): boolean => table.header.some(({ text }) => text === 'PrimeNG');
  const table = readme.tokens.find((token) => token.type === 'table' && isComparison(token as Tokens.Table));
  if (!table) throw new Error('The README has no table with a column "PrimeNG", for the front page.');
  const { html: comparison } = renderMarkdown(table.raw, readme.path, new Map());
  return {
    file: 'index.html',
    title: 'Context menus for Angular',
    description: readme.description,
    html: `<div class="front">
      <section class="pitch">
        <h1>Context menus for Angular, as dependable as the system’s own</h1>
        <p class="lead">By mouse, touch and keyboard. Declare your actions once, and they also serve as shortcuts, a toolbar
          and a palette. A drop-in for <code>ngx-contextmenu</code>.</p>
        ${installCommand()}
        <p><a class="primary" href="start.html">Get started</a>
          <span class="muted">Not on npm yet, so this site carries <a href="${TARBALL}">the package</a>.</span></p>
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
  const variables = readThemeVariables(styling.tokens);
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
