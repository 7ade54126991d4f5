import type { Row, RowList } from 'ngx-context-menu-kit/private/rows';

type Words = RowList['words'];

export function noMatchText({ noMatch }: Words): string {
  return noMatch ?? 'No matches';
}

/** What a screen reader is told of a search. With no match, a server's row may say that it is loading or has failed. */
export function statusText(count: number, first: Row | undefined, words: Words): string {
  if (!count) return first?.state.text ?? noMatchText(words);
  if (words.matches) return words.matches(count);
  // An app in another language has given its own word, and no plural of ours would suit it.
  if (words.search) return `${words.search}: ${count}`;
  return count > 1 ? `${count} matches` : '1 match';
}
