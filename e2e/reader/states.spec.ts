import { execFileSync } from 'node:child_process';
import { test } from './test';

test('a busy item is told from a refused one', async ({ listener }) => {
  await listener.start(() =>
    kit.source.set([
      kit.item('Open'),
      kit.item('Delete', { enabled: new kit.Subject() }),
      kit.item('Move', { enabled: false }),
    ]),
  );
  await listener.press('shift+F10', /Open/);
  await listener.press('Down', /Delete.*Loading/);
  await listener.press('Down', /Move(?!.*Loading)/);
  await listener.press('Escape', /Row B/);
});

for (const key of ['Shift_L', 'Alt_L']) {
  test(`the alternate that ${key} brings is spoken, and then the first item again`, async ({ listener }) => {
    await listener.start(() => kit.page.use(), 'alternates');
    await listener.press('shift+F10', /Open/);
    await listener.press('Down', /Trash/);
    try {
      await listener.does(() => execFileSync('xdotool', ['keydown', key]), /Erase/);
    } finally {
      await listener.does(() => execFileSync('xdotool', ['keyup', key]));
    }
    await listener.hears(/Trash/);
    await listener.press('Down', /Close/);
    await listener.press('Escape', /Row B/);
  });
}
