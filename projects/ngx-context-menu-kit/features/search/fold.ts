/** The accents of Latin, Greek and Cyrillic, and the vowel points of Hebrew and Arabic. Other marks make other letters. */
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]/g;

/** Unicode does not take a stroke apart from its letter. */
const WITHOUT_STROKE: Record<string, string> = { Ø: 'O', Ł: 'L', Đ: 'D' };

/** Gives text without its case and accents. It uses upper case, in which ß is SS and both Greek sigmas are one. */
export function fold(text: string): string {
  const upper = text.toUpperCase();
  if (!/[^ -~]/.test(upper)) return upper;
  return upper
    .normalize('NFD')
    .replace(ACCENTS, '')
    .replace(/[ØŁĐ]/g, (letter) => WITHOUT_STROKE[letter]);
}
