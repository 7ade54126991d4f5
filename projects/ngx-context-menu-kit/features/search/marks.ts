import { fold } from './fold';

const NAME = 'ngx-contextmenu-match';

/** Marks these words in the rows, in place of any earlier marks. A CSS highlight leaves the app's own nodes alone. */
export function markWords(rows: Element[], words: string[]): void {
  const highlights = globalThis.CSS?.highlights;
  if (!highlights || !words.length) return void highlights?.delete(NAME);
  const highlight = new Highlight();
  for (const row of rows) {
    // Folding changes lengths, so each folded character remembers where it came from.
    const places: [node: Text, start: number, end: number][] = [];
    let text = '';
    for (const node of textNodes(row)) {
      for (const { 0: letter, index } of node.data.matchAll(/.\p{M}*/gsu)) {
        text += fold(letter);
        while (places.length < text.length) places.push([node, index, index + letter.length]);
      }
    }
    for (const word of words) {
      const at = text.indexOf(word);
      if (at < 0) continue;
      const [startContainer, startOffset] = places[at];
      const [endContainer, , endOffset] = places[at + word.length - 1];
      highlight.add(new StaticRange({ startContainer, startOffset, endContainer, endOffset }));
    }
  }
  highlights.set(NAME, highlight);
}

/** Icons, paths and shortcuts are hidden from screen readers, and are not searched. */
function textNodes(node: Node): Text[] {
  if (node.nodeType === 3) return [node as Text];
  return (node as Element).ariaHidden === 'true' ? [] : [...node.childNodes].flatMap(textNodes);
}
