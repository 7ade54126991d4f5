import { parseKeys } from 'ngx-context-menu-kit/private/items';
import { keySigns } from './key-signs';

function shownOn(platform: string, shortcut: string): string {
  jest.spyOn(navigator, 'platform', 'get').mockReturnValue(platform);
  return keySigns(parseKeys(shortcut)!);
}

afterEach(() => jest.restoreAllMocks());

it.each([
  ['Ctrl+Alt+ArrowUp', '⌃⌥↑', 'Ctrl+Alt+↑'],
  ['Mod+Backspace', '⌘⌫', 'Ctrl+Backspace'],
  ['mod + shift + k', '⇧⌘K', 'Ctrl+Shift+K'],
  ['Shift+Del', '⇧⌦', 'Shift+Del'],
  ['Alt+left', '⌥←', 'Alt+←'],
  ['Page Down', '⇟', 'Page Down'],
  ['⌥↩', '⌥↩', 'Alt+Enter'],
  ['Cmd+E', '⌘E', 'Win+E'],
  ['Mod+Plus', '⌘+', 'Ctrl++'],
  ['Mod+minus', '⌘-', 'Ctrl+-'],
  ['space', 'Space', 'Space'],
  ['f2', 'F2', 'F2'],
  ['?', '?', '?'],
  ['Ctrl+ı', '⌃ı', 'Ctrl+ı'],
])('%s is %s on a Mac and %s on Windows', (shortcut, mac, windows) => {
  expect(shownOn('MacIntel', shortcut)).toBe(mac);
  expect(shownOn('Win32', shortcut)).toBe(windows);
});

it('calls the Meta key Super on Linux', () => expect(shownOn('Linux x86_64', 'Meta+E')).toBe('Super+E'));
