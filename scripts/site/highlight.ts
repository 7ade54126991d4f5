import { createCssVariablesTheme, createHighlighter } from 'shiki';

const LANGUAGES: Record<string, string> = {
  ts: 'angular-ts',
  html: 'angular-html',
  css: 'css',
  sh: 'shellscript',
};
/** The site's stylesheet gives the colours, for light and for dark. */
const theme = createCssVariablesTheme({ variablePrefix: '--code-', fontStyle: false });
const highlighter = await createHighlighter({ themes: [theme], langs: Object.values(LANGUAGES) });
const drawn = new Map<string, string>();

/** Code in colour, with a button that copies it. `info` is what follows a Markdown fence. */
export function codeBlock(code: string, info = ''): string {
  const lang = LANGUAGES[info.split(' ')[0]] ?? 'text';
  // Every example is on two pages.
  const html = drawn.get(code) ?? highlighter.codeToHtml(code, { lang, theme, tabindex: false });
  drawn.set(code, html);
  return `<div class="code">${html}<button class="copy" aria-live="polite">Copy</button></div>`;
}
