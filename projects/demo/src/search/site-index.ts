import MiniSearch, { type SearchOptions } from 'minisearch';
import type { Link, Section } from '../pages/content';
import { type Topic, topicsOf } from './question';
import { stemOf, stemsOf, termsOf, wordsOf } from './words';

export interface Hit extends Link {
  page: string;
  /** The passage that fits the question best. */
  excerpt: string;
}

/** A score for each section that has one, by its place in the list. */
type Scores = Map<number, number>;

/** A topic of the question, and where it is found. */
interface Match {
  /** Of its word and its synonyms. */
  stems: string[];
  scores: Scores;
  /** Its part of the question, from 0 to 1. A word that few sections have says the most. */
  share: number;
}

const SYNONYM_WEIGHT = 0.9;
/** What a heading gains if it says just what the question does. */
const HEADING_BONUS = 1;
/** What a section gains for each two words that stand side by side, as they do in the question. */
const PAIR_BONUS = 0.25;
/** How much of its score a section keeps for each hit above it from the same page, or with the same title. */
const REPEAT_WEIGHT = 0.85;
const EXCERPT_LENGTH = 190;

/** Ranks the site's sections for a question in a reader's own words. No word has to be there. */
export class SiteIndex {
  private readonly index = new MiniSearch({
    fields: ['title', 'page', 'text', 'code'],
    tokenize: wordsOf,
    processTerm: termsOf,
    searchOptions: {
      processTerm: stemOf,
      boost: { title: 2, page: 1, code: 0.4 },
      combineWith: 'AND',
      // A long section loses little for its length, or the reference's one-liners would always come first.
      bm25: { k: 1.2, b: 0.3, d: 0.5 },
      // These are tried only where the word itself finds nothing.
      weights: { prefix: 1, fuzzy: 1 },
    },
  });

  /** The stems of each section, with a space on both sides of each. */
  private readonly stems: string[];

  constructor(private readonly sections: Section[]) {
    const documents = sections.map((section, id) => ({ ...section, id, text: section.passages.join(' ') }));
    this.index.addAll(documents);
    this.stems = documents.map(({ title, text }) => ` ${stemsOf(`${title} ${text}`).join(' ')} `);
  }

  search(question: string, limit: number): Hit[] {
    const matches = this.match(topicsOf(question));
    const pairs = pairsOf(stemsOf(question));
    const found = new Set(matches.flatMap(({ scores }) => [...scores.keys()]));
    const ranked = [...found].map((id) => {
      const section = this.sections[id];
      const pairCount = pairs.filter((pair) => this.stems[id].includes(pair)).length;
      const bonus = HEADING_BONUS * likenessOf(section.title, matches) + PAIR_BONUS * pairCount;
      return { section, score: relevanceOf(id, matches) * (1 + bonus) * section.weight };
    });
    return spreadOverPages(ranked)
      .slice(0, limit)
      .map((section) => hitOf(section, matches));
  }

  private match(topics: Topic[]): Match[] {
    const byTopic = topics.map((topic) => this.scoresFor(topic));
    const rarities = byTopic.map(({ size }) => (size ? Math.log(1 + this.sections.length / size) : 0));
    return topics.map(({ word, synonyms }, index) => ({
      stems: stemsOf([word, ...synonyms].join(' ')),
      scores: byTopic[index],
      share: rarities[index] / sum(rarities),
    }));
  }

  /** A section counts once for a topic, by the word for it that fits best. */
  private scoresFor({ word, synonyms }: Topic): Scores {
    const scores: Scores = new Map();
    const add = (query: string, weight: number, options?: SearchOptions): void => {
      for (const { id, score, queryTerms } of this.index.search(query, options)) {
        // MiniSearch adds up the words' scores, and multiplies that by their number.
        const perWord = score / queryTerms.length ** 2;
        scores.set(id, Math.max(scores.get(id) ?? 0, perWord * weight));
      }
    };
    const asTyped = { processTerm: (term: string) => term.toLowerCase() };
    add(word, 1);
    for (const synonym of synonyms) add(synonym, SYNONYM_WEIGHT);
    if (!scores.size) add(word, 1, { ...asTyped, prefix: true });
    if (!scores.size) add(word, 1, { ...asTyped, fuzzy: 0.25 });
    return scores;
  }
}

/** The sum of a section's scores, times the share of the question that it has. */
function relevanceOf(id: number, matches: Match[]): number {
  const own = matches.filter(({ scores }) => scores.has(id));
  return sum(own.map(({ scores }) => scores.get(id)!)) * sum(own.map(({ share }) => share));
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

function pairsOf(stems: string[]): string[] {
  return stems.slice(1).map((stem, index) => ` ${stems[index]} ${stem} `);
}

/** How much of the question the text has, from 0 to 1. */
function shareIn(text: string, matches: Match[]): number {
  const own = stemsOf(text);
  const found = matches.filter(({ stems }) => stems.some((stem) => own.includes(stem)));
  return sum(found.map(({ share }) => share));
}

/** It is 1 for a heading that has the whole question and nothing else. */
function likenessOf(heading: string, matches: Match[]): number {
  const own = stemsOf(heading);
  const asked = own.filter((stem) => matches.some(({ stems }) => stems.includes(stem)));
  return own.length && (asked.length / own.length) * shareIn(heading, matches);
}

/** Best first. One page does not fill the list, as the reference would with the many members of one name. */
function spreadOverPages(ranked: { section: Section; score: number }[]): Section[] {
  const bestFirst = (list: typeof ranked): typeof ranked => list.toSorted((a, b) => b.score - a.score);
  const counts = new Map<string, number>();
  const spread = bestFirst(ranked).map(({ section, score }) => {
    const groups = [section.href.replace(/#.*/, ''), section.title];
    const repeats = sum(groups.map((group) => counts.get(group) ?? 0));
    for (const group of groups) counts.set(group, (counts.get(group) ?? 0) + 1);
    return { section, score: score * REPEAT_WEIGHT ** repeats };
  });
  return bestFirst(spread).map(({ section }) => section);
}

function hitOf({ href, title, page, passages }: Section, matches: Match[]): Hit {
  const bestOf = (texts: string[]): number => {
    const shares = texts.map((text) => shareIn(text, matches));
    return shares.indexOf(Math.max(...shares));
  };
  const passage = passages[bestOf(passages)] ?? '';
  const sentences = passage.split(/(?<=\.) /);
  const fromBestSentence = sentences.slice(bestOf(sentences)).join(' ');
  return {
    href,
    title,
    page,
    excerpt: passage.length > EXCERPT_LENGTH ? shorten(fromBestSentence) : passage,
  };
}

function shorten(text: string): string {
  const end = text.indexOf(' ', EXCERPT_LENGTH);
  return end < 0 ? text : `${text.slice(0, end)}…`;
}
