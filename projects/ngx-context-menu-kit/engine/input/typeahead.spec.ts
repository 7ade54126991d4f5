import { Typeahead } from './typeahead';

const ITEMS = ['Copy', 'Cut', 'Éject', 'Export', 'Save', 'Save as', 'Öffnen'];

/** Types the keys `gap` milliseconds apart, and gives the item that each one found. */
function type(keys: string, { from = '', gap = 100, items = ITEMS } = {}) {
  const typeahead = new Typeahead();
  let active = from;
  return [...keys].map((key, index) => {
    const found = typeahead.find(key, index * gap, items, items.indexOf(active), (text) => text);
    active = found ?? active;
    return found;
  });
}

test('a letter finds the next item that starts with it, wrapping', () => {
  expect(type('c')).toEqual(['Copy']);
  expect(type('c', { from: 'Copy' })).toEqual(['Cut']);
  expect(type('c', { from: 'Save' })).toEqual(['Copy']);
});

test('case and accents do not count, on either side', () => {
  expect(type('ej')).toEqual(['Éject', 'Éject']);
  expect(type('ÉX')).toEqual(['Éject', 'Export']);
  expect(type('o')).toEqual(['Öffnen']);
});

test('an accent stored as a character of its own does not count either', () => {
  const decomposed = 'Éject'.normalize('NFD');
  expect(type('ej', { items: ['Edit', decomposed] })).toEqual(['Edit', decomposed]);
});

test('an item with the accents that were typed comes first', () => {
  expect(type('bą', { items: ['Ba', 'Bą'] })).toEqual(['Ba', 'Bą']);
  expect(type('ba', { items: ['Bą', 'Ba'] })).toEqual(['Bą', 'Ba']);
  expect(type('ö', { items: ['Ordner', 'Öffnen'] })).toEqual(['Öffnen']);
  expect(type('oo', { items: ['Öffnen', 'Ordner'] })).toEqual(['Öffnen', 'Ordner']);
});

test('a repeated letter cycles', () => {
  expect(type('cCc')).toEqual(['Copy', 'Cut', 'Copy']);
});

test('more letters stay on an item for as long as it matches', () => {
  expect(type('save a')).toEqual(['Save', 'Save', 'Save', 'Save', 'Save as', 'Save as']);
});

test('a pause of 700 ms starts a new search', () => {
  expect(type('cs', { gap: 699 })).toEqual(['Copy', undefined]);
  expect(type('cs', { gap: 700 })).toEqual(['Copy', 'Save']);
});

test('an empty level has no match', () => {
  expect(type('c', { items: [] })).toEqual([undefined]);
});
