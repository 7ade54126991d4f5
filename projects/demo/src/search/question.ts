import { SYNONYMS } from './synonyms';
import { isFiller, stemOf, wordsOf } from './words';

/** One thing that a question asks about. */
export interface Topic {
  /** The reader's word. */
  word: string;
  /** The manual's words for it. */
  synonyms: string[];
}

const PHRASES = Object.entries(SYNONYMS).flatMap(([phrases, synonyms]) =>
  phrases
    .split(', ')
    .map((phrase) => ({ stems: keyWordsOf(phrase).map(stemOf), synonyms: synonyms.split(', ') })),
);

/** A topic for each word that means something. The words of a phrase, such as "left click", share its synonyms. */
export function topicsOf(question: string): Topic[] {
  const topics = keyWordsOf(question).map((word): Topic => ({ word, synonyms: [] }));
  const stems = topics.map(({ word }) => stemOf(word));
  for (const start of topics.keys()) {
    for (const phrase of PHRASES) {
      if (!phrase.stems.every((stem, offset) => stem === stems[start + offset])) continue;
      for (const topic of topics.slice(start, start + phrase.stems.length))
        topic.synonyms.push(...phrase.synonyms);
    }
  }
  return topics;
}

/** Leaves out the fillers, unless there is nothing else. */
function keyWordsOf(text: string): string[] {
  const words = wordsOf(text);
  return words.every(isFiller) ? words : words.filter((word) => !isFiller(word));
}
