import { stemmer } from 'stemmer';

/** Words that a question has for its grammar alone. */
const FILLERS = new Set(
  `a about am an and any are as at be been but by can could did do does doesn don for from get gets had has have how i if
  in into is isn it its just let lets like make me my need of on or our please possible s should so some t than that the
  their them then there these they this to use using via want was way we what when where which while who why will with
  won would you your`.split(/\s+/),
);

const knownStems = new Map<string, string>();

/** "Disabled" and "disabling" have one stem. The manual repeats its words, so each is worked out once. */
export function stemOf(word: string): string {
  const stem = knownStems.get(word) ?? stemmer(word);
  knownStems.set(word, stem);
  return stem;
}

/** The words of a text. A name in camel case is one word. */
export function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** `openOn` has the parts `open` and `On`. */
function partsOf(word: string): string[] {
  return word.split(/(?<=[a-z])(?=[A-Z])/);
}

export function isFiller(word: string): boolean {
  return FILLERS.has(word.toLowerCase());
}

/** What finds a word: its stem, the stems of its parts, and the word itself for one who has typed half of it. */
export function termsOf(word: string): string[] {
  const stems = [word, ...partsOf(word)].map(stemOf);
  return [...new Set([...stems, word.toLowerCase()])];
}

/** The stems that carry a text's meaning, in order. */
export function stemsOf(text: string): string[] {
  const parts = wordsOf(text).flatMap(partsOf);
  return parts.filter((part) => !isFiller(part)).map(stemOf);
}
