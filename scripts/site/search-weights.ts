/** How much a match counts in search, beside one in a page that teaches the library. */
export const WEIGHTS = {
  shortAnswer: 1.35,
  manual: 1,
  mainType: 0.8,
  example: 0.7,
  reference: 0.6,
  otherEntryPoint: 0.45,
  sideTopic: 0.55,
  project: 0.35,
};

const SIDE_TOPICS = ['adapters', 'leaving', 'migrating', 'other-libraries', 'performance'];
const PROJECT = ['architecture', 'changelog', 'contributing'];

/** For a page of the manual or the reference. */
export function weightOf(file: string): number {
  const name = file.replace('.html', '');
  if (name === 'how-do-i') return WEIGHTS.shortAnswer;
  if (name === 'api-adapters') return WEIGHTS.otherEntryPoint * WEIGHTS.sideTopic;
  if (name === 'api') return WEIGHTS.reference;
  if (name.startsWith('api-')) return WEIGHTS.otherEntryPoint;
  if (SIDE_TOPICS.includes(name)) return WEIGHTS.sideTopic;
  if (PROJECT.includes(name)) return WEIGHTS.project;
  return WEIGHTS.manual;
}
