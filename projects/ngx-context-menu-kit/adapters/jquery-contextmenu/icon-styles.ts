import { ancestry } from 'ngx-context-menu-kit/private/front';
import { iconShape } from './icon-shapes';

type Root = Document | ShadowRoot;

const PREFIX = 'context-menu-icon-';

const SPIN = `
  @keyframes ngx-contextmenu-spin { to { rotate: 1turn } }
  @media (prefers-reduced-motion: no-preference) {
    :where(.ngx-contextmenu-icon > .context-menu-icon-loading) { animation: ngx-contextmenu-spin 1s linear infinite }
  }`;

/** By root, the sheet for each icon met there, or `null` for one that is not ours to draw. */
const sheets = new WeakMap<Root, Map<string, CSSStyleSheet | null>>();

/** Draws the built-in icons among these classes, wherever a menu of this trigger may show. */
export function drawIcons(classes: string, trigger: Element | undefined): void {
  const names = classes
    .split(/\s+/)
    .flatMap((name) => (name.startsWith(PREFIX) ? name.slice(PREFIX.length) : []));
  // A constructed sheet needs no nonce. jsdom has none.
  if (!names.length || !document.adoptedStyleSheets) return;
  for (const root of rootsAround(trigger)) {
    const known = sheets.get(root) ?? new Map<string, CSSStyleSheet | null>();
    sheets.set(root, known);
    for (const name of names) {
      if (!known.has(name)) known.set(name, sheetFor(name, root));
      const sheet = known.get(name);
      if (sheet && !root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
    }
  }
}

function rootsAround(trigger: Element | undefined): Root[] {
  return [document, ...ancestry(trigger).filter((node) => node instanceof ShadowRoot)];
}

function sheetFor(name: string, root: Root): CSSStyleSheet | null {
  const shape = iconShape(name);
  if (!shape || isDrawnByPage(name, root)) return null;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`
    :where(.ngx-contextmenu-icon > .${PREFIX}${name}) {
      width: 1em;
      height: 1em;
      background: currentColor;
      clip-path: ${shape};
      forced-color-adjust: none;
    }
    ${name === 'loading' ? SPIN : ''}`);
  return sheet;
}

/** Our outline would cut up the page's own picture, so this tries the classes out on a hidden copy of a row. */
function isDrawnByPage(name: string, root: Root): boolean {
  const append = (parent: Node, tag: string, className = ''): HTMLElement =>
    parent.appendChild(Object.assign(document.createElement(tag), { className }));
  const menu = append(root instanceof ShadowRoot ? root : root.body, 'div', 'dropdown ngx-contextmenu');
  menu.style.display = 'none';
  const list = append(menu, 'ul', 'dropdown-menu');
  const row = append(append(list, 'li'), 'a');
  const holder = append(row, 'span', 'ngx-contextmenu-icon');
  const icon = append(holder, 'i', `context-menu-icon ${PREFIX}${name}`);
  const isDrawn = [null, '::before', '::after'].some((part) => {
    const { content, backgroundImage, maskImage } = getComputedStyle(icon, part);
    return [content, backgroundImage, maskImage].some((value) => !/^(none|normal|)$/.test(value ?? ''));
  });
  menu.remove();
  return isDrawn;
}
