import { fold } from './fold';

/** Marks these words in the rows, in place of any earlier marks. A CSS highlight leaves the app's own nodes alone. */
export function markWords(nodes: Text[], words: string[]): void {
  const ranges = (): Range[] =>
    nodes.flatMap((node) => {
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
  globalThis.CSS?.highlights?.set('ngx-contextmenu-match', new Highlight(...ranges()));
}
