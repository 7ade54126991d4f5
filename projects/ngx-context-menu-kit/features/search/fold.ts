/** The accents of Latin, Greek and Cyrillic, and the vowel points of Hebrew and Arabic. Other marks make other letters. */
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]/g;

/** Text without its case and accents. Upper case, in which ß is SS and both Greek sigmas are one. */
export function fold(text: string): string {
  const upper = text.toUpperCase();
  if (!/[^ -~]/.test(upper)) return upper;
  // Unicode does not take a stroke apart from its letter.
  return upper
    .normalize('NFD')
    .replace(ACCENTS, '')
    .replace(/[ØŁĐ]/g, (letter) => 'OLD'['ØŁĐ'.indexOf(letter)]);
}
