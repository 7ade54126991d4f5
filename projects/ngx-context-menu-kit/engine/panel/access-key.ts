import { textNodes } from './row-text';

const HIGHLIGHT = 'ngx-contextmenu-key';

/** Splits text into what is before its access key, the key, and the rest. */
export function splitAtKey(text: string, key: string | undefined): [string, string, string] {
  const at = key ? text.split('').findIndex((letter) => letter.toLowerCase() === key.toLowerCase()) : -1;
  return at < 0 ? [text, '', ''] : [text.slice(0, at), text[at], text.slice(at + 1)];
}

/** Underlines the key in content that the app drew, without touching its nodes. Gives the undo. */
export function underlineKey(element: Element, key: string): (() => void) | undefined {
  const highlights = globalThis.CSS?.highlights;
  const node = textNodes([element]).find(({ data }) => splitAtKey(data, key)[1]);
  if (!highlights || !node) return undefined;
  const start = splitAtKey(node.data, key)[0].length;
  const range = new StaticRange({
    startContainer: node,
    startOffset: start,
    endContainer: node,
    endOffset: start + 1,
  });
  const highlight = highlights.get(HIGHLIGHT) ?? new Highlight();
  highlight.add(range);
  highlights.set(HIGHLIGHT, highlight);
  return () => highlight.delete(range);
}
