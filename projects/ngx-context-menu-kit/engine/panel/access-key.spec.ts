import { splitAtKey } from './access-key';

test.each([
  ['Save as', 'a', ['S', 'a', 've as']],
  ['Save', 's', ['', 'S', 'ave']],
  ['Save', 'E', ['Sav', 'e', '']],
  ['Öffnen', 'ö', ['', 'Ö', 'ffnen']],
  // In lower case İ is two characters, which must not move the key.
  ['İptal', 't', ['İp', 't', 'al']],
  ['📁 Open', 'o', ['📁 ', 'O', 'pen']],
  ['Save', 'x', ['Save', '', '']],
  ['Save', '.', ['Save', '', '']],
  ['Save', undefined, ['Save', '', '']],
])('"%s" with the key %s splits into %j', (text, key, parts) => {
  expect(splitAtKey(text, key)).toEqual(parts);
});
