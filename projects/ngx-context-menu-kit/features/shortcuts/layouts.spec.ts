import { Injector } from '@angular/core';
import { pathsIn } from 'ngx-context-menu-kit/private/items';
import { keyedIn } from './find';

/** Every shortcut that a row below could be taken for. */
const SHORTCUTS = [
  ...[
    'Mod+]',
    'Mod+Shift+]',
    'Alt+[',
    'Mod+[',
    'Mod+6',
    'Mod+-',
    'Mod+1',
    'Mod+2',
    'Mod+Shift+1',
    'Mod++',
    'Mod+/',
    '1',
    '?',
    '[',
  ],
  ...[
    'Alt+M',
    'Alt+,',
    'Alt+D',
    'Alt+A',
    'Alt+Q',
    'Alt+E',
    'Mod+E',
    'Mod+I',
    'Mod+Shift+I',
    'Mod+Z',
    'Mod+Y',
    'Mod+C',
    'Mod+A',
    'Mod+Q',
    'D',
  ],
];

/** What is held, then `key`, `code` and `keyCode` as a browser sends them, and the shortcut that this is. */
type Press = [held: string, key: string, code: string, keyCode: number, shortcut?: string];

const LAYOUTS: Record<string, Press[]> = {
  'US Windows': [
    ['ctrl', ']', 'BracketRight', 221, 'Mod+]'],
    ['ctrl shift', '}', 'BracketRight', 221, 'Mod+Shift+]'],
    ['alt', '[', 'BracketLeft', 219, 'Alt+['],
    ['ctrl shift', '+', 'Equal', 187, 'Mod++'],
    ['ctrl shift', '!', 'Digit1', 49, 'Mod+Shift+1'],
    ['shift', '?', 'Slash', 191, '?'],
    ['shift', '!', 'Digit1', 49],
  ],
  'US Mac': [
    ['meta', ']', 'BracketRight', 221, 'Mod+]'],
    ['meta shift', ']', 'BracketRight', 221, 'Mod+Shift+]'],
    ['meta shift', '[', 'BracketLeft', 219],
    ['meta shift', '2', 'Digit2', 50],
    ['alt', '“', 'BracketLeft', 219, 'Alt+['],
    ['alt', '∂', 'KeyD', 68, 'Alt+D'],
    ['alt', 'Dead', 'KeyE', 229, 'Alt+E'],
  ],
  'French Windows': [
    ['ctrl', '-', 'Digit6', 54, 'Mod+-'],
    ['ctrl', 'é', 'Digit2', 50, 'Mod+2'],
    ['ctrl', 'a', 'KeyQ', 65, 'Mod+A'],
    ['alt', ',', 'KeyM', 188, 'Alt+,'],
    ['alt', 'm', 'Semicolon', 77, 'Alt+M'],
    ['shift', '1', 'Digit1', 49, '1'],
    ['ctrl shift', '/', 'Period', 191, 'Mod+/'],
    ['ctrl alt graph', '[', 'Digit5', 53, '['],
  ],
  'French Mac': [
    ['meta', '&', 'Digit1', 49, 'Mod+1'],
    ['meta', '-', 'Equal', 189, 'Mod+-'],
    ['alt', 'æ', 'KeyQ', 65, 'Alt+A'],
    ['alt', '∞', 'KeyM', 188],
    ['shift', '1', 'Digit1', 49, '1'],
  ],
  'German Windows': [
    ['ctrl', 'z', 'KeyY', 90, 'Mod+Z'],
    ['ctrl', '+', 'BracketRight', 187, 'Mod++'],
    ['ctrl shift', '*', 'BracketRight', 187],
    ['ctrl', 'ü', 'BracketLeft', 186],
    ['ctrl', 'ß', 'Minus', 219],
    ['ctrl shift', '/', 'Digit7', 55, 'Mod+/'],
    ['ctrl alt graph', '€', 'KeyE', 69],
  ],
  'German Mac': [
    ['meta', 'y', 'KeyZ', 89, 'Mod+Y'],
    ['meta alt', '[', 'Digit5', 53, 'Mod+['],
    ['alt', '€', 'KeyE', 69, 'Alt+E'],
  ],
  'Turkish Windows': [
    // F, then Q.
    ['ctrl', 'ğ', 'KeyE', 186],
    ['ctrl', 'e', 'KeyD', 69, 'Mod+E'],
    ['ctrl', 'i', 'Quote', 222, 'Mod+I'],
    ['ctrl', 'ı', 'KeyI', 73, 'Mod+I'],
    ['ctrl shift', 'İ', 'Quote', 222, 'Mod+Shift+I'],
  ],
  'Turkish Mac': [
    ['meta', 'ğ', 'KeyE', 219],
    ['meta', 'ç', 'Period', 220],
  ],
  'Russian Windows': [
    ['ctrl', 'с', 'KeyC', 67, 'Mod+C'],
    ['ctrl', 'ъ', 'BracketRight', 221, 'Mod+]'],
    ['alt', 'в', 'KeyD', 68, 'Alt+D'],
    ['', 'в', 'KeyD', 68, 'D'],
    ['ctrl', '.', 'Slash', 191],
  ],
  'Russian Mac': [
    ['meta', 'c', 'KeyC', 67, 'Mod+C'],
    ['meta', 'я', 'KeyZ', 90, 'Mod+Z'],
  ],
};

function matches(shortcuts: string[], [held, key, code, keyCode]: Press) {
  const modifiers = Object.fromEntries(
    held.split(' ').map((name) => [name === 'graph' ? 'modifierAltGraph' : `${name}Key`, true]),
  );
  const items = shortcuts.map((shortcut) => ({ shortcut }));
  const paths = pathsIn({ entries: () => items }, { source: items, subject: 'A', injector: Injector.NULL });
  return paths
    .filter(keyedIn(paths, new KeyboardEvent('keydown', { key, code, keyCode, ...modifiers })).fits)
    .map(({ item }) => item.shortcut);
}

afterEach(() => jest.restoreAllMocks());

describe.each(Object.entries(LAYOUTS))('%s', (layout, presses) => {
  test.each(presses.map((press) => [press]))('%j', (press) => {
    if (layout.endsWith('Mac')) jest.spyOn(navigator, 'platform', 'get').mockReturnValue('MacIntel');
    expect(matches(SHORTCUTS, press)).toEqual(press.slice(4));
  });
});

test.each<[string, Press]>([
  ['Mod+6', ['ctrl', '-', 'Digit6', 0]],
  ['Alt+M', ['alt', ',', 'KeyM', 0]],
  ['Mod+E', ['ctrl', 'ğ', 'KeyE', 0]],
])('%s is no guess for %j, even with no exact match and no keyCode', (shortcut, press) =>
  expect(matches([shortcut], press)).toEqual([]),
);
