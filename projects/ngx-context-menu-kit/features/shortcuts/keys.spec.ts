import { isPressOf, shortcutText } from './keys';

const press = (key: string, init: KeyboardEventInit = {}) => new KeyboardEvent('keydown', { key, ...init });
const onApple = () => jest.spyOn(navigator, 'platform', 'get').mockReturnValue('MacIntel');

afterEach(() => jest.restoreAllMocks());

it.each([
  ['F2', press('F2')],
  ['Del', press('Delete')],
  ['Mod+K', press('k', { ctrlKey: true })],
  ['ctrl + shift + k', press('K', { ctrlKey: true, shiftKey: true })],
  ['⇧⌘K', press('k', { metaKey: true, shiftKey: true })],
  ['Ctrl++', press('+', { ctrlKey: true, shiftKey: true })],
  ['Ctrl+-', press('-', { ctrlKey: true })],
  ['?', press('?', { shiftKey: true })],
  ['Alt+↑', press('ArrowUp', { altKey: true })],
  ['Page Down', press('PageDown')],
  ['Space', press(' ')],
  ['Ctrl+C', press('с', { ctrlKey: true, code: 'KeyC' })],
  ['Alt+D', press('∂', { altKey: true, code: 'KeyD' })],
  ['Ctrl+Shift+1', press('!', { ctrlKey: true, shiftKey: true, code: 'Digit1' })],
])('%s is pressed', (shortcut, event) => expect(isPressOf(shortcut, event)).toBe(true));

it.each([
  ['Del', press('Delete', { shiftKey: true })],
  ['K', press('k', { ctrlKey: true })],
  ['Ctrl+K', press('K', { ctrlKey: true, shiftKey: true })],
  ['Mod+K', press('k', { metaKey: true })],
  // German and French layouts.
  ['Ctrl+Z', press('y', { ctrlKey: true, code: 'KeyZ' })],
  ['Ctrl+M', press(',', { ctrlKey: true, code: 'KeyM' })],
  // AltGr on a Polish one.
  ['Ctrl+Alt+A', press('ą', { ctrlKey: true, altKey: true, modifierAltGraph: true, code: 'KeyA' })],
])('%s is not pressed by a key like it', (shortcut, event) => expect(isPressOf(shortcut, event)).toBe(false));

it('takes Mod for Ctrl, and on Apple systems for ⌘', () => {
  expect(shortcutText('Mod+Shift+K')).toBe('Ctrl+Shift+K');
  onApple();
  expect(shortcutText('Mod+Shift+K')).toBe('⇧⌘K');
  expect(isPressOf('Mod+K', press('k', { metaKey: true }))).toBe(true);
  expect(isPressOf('Mod+K', press('k', { ctrlKey: true }))).toBe(false);
});

it.each(['G then I', 'Ctrl+', 'constructor'])('keeps "%s" as a hint, and warns once', (shortcut) => {
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  expect(shortcutText(shortcut)).toBe(shortcut);
  expect(isPressOf(shortcut, press('g'))).toBe(false);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`"${shortcut}" cannot be read as keys`)]]);
});
