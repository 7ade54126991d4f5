import { fold } from './fold';

const HIGHLIGHT = 'ngx-contextmenu-match';

/** Marks these words in the rows, and gives the undo. A CSS highlight leaves the app's own nodes alone. */
export function markWords(nodes: Text[], words: string[]): (() => void) | undefined {
  const highlights = globalThis.CSS?.highlights;
  if (!highlights) return undefined;
  const ranges = nodes.flatMap((node) => {
    // Folding changes lengths, so each folded character remembers where it came from.
    const letters = node.data.split('').map(fold);
    const places = letters.flatMap((letter, index) => letter.split('').map(() => index));
    return words.flatMap((word) => {
      const at = letters.join('').indexOf(word);
      if (at < 0) return [];
      const range = new Range();
      range.setStart(node, places[at]);
      range.setEnd(node, places[at + word.length - 1] + 1);
      return range;
    });
  });
  const highlight = highlights.get(HIGHLIGHT) ?? new Highlight();
  highlights.set(HIGHLIGHT, highlight);
  for (const range of ranges) highlight.add(range);
  return () => ranges.forEach((range) => highlight.delete(range));
}
