import { test } from './test';

test('each kind of item is spoken with its state', async ({ listener }) => {
  await listener.start(() =>
    kit.source.set([
      kit.item('Copy', { accessKey: 'y', shortcut: 'Ctrl+C' }),
      { type: 'passive', text: 'Owner: Sam' },
      kit.item('Move', { enabled: false, description: 'It is locked' }),
      { type: 'checkbox', text: 'All', indeterminate: true },
      kit.item('Share', { children: kit.items('Mail', 'Message') }),
    ]),
  );
  await listener.press('shift+F10', /Context menu.*Copy.*\(y\)/);
  await listener.press('Down', /Move.*grayed.*Owner: Sam.*It is locked/);
  await listener.press('Down', /All.*partially checked/);
  await listener.press('Down', /Share/);
  await listener.press('Right', /Share\s+menu.*Mail.*1 of 2/);
  await listener.press('Left', /Share/);
  await listener.press('Escape', /Row B/);
});

for (const animation of ['fade', 'none']) {
  test(`Escape says where focus has gone (${animation})`, async ({ listener }) => {
    await listener.start(() => kit.source.set(kit.items('Copy', 'Paste')));
    await listener.page.evaluate((animation) => kit.options.set({ animation }), animation);
    if (test.info().project.name === 'firefox') {
      // There Orca misses a menu opened by right-click: see docs/accessibility.md.
      await listener.press('shift+F10', /Context menu.*Copy/);
    } else {
      await listener.click('B', 3);
      await listener.hears(/Context menu/);
      await listener.press('Down', /Copy.*1 of 2/);
    }
    await listener.press('Down', /Paste.*2 of 2/);
    await listener.press('Escape', /Row B/);
  });
}

test('what arrives later is spoken: items, a failure and a text', async ({ listener }) => {
  const answer = (step: () => unknown, words: RegExp) =>
    listener.does(() => listener.page.evaluate(step), words);
  await listener.start(() => {
    kit.held.later = () => new Promise((resolve, reject) => Object.assign(kit.held, { resolve, reject }));
    kit.source.set(kit.held.later);
  });
  await listener.press('shift+F10', /Loading/);
  await answer(
    () => kit.held.resolve([{ text: 'Share', children: kit.held.later }, { text: kit.held.later }]),
    /Share/,
  );
  await listener.press('Down', /Loading.*2 of 2/);
  await answer(() => kit.held.resolve('Three comments'), /Three comments/);
  await listener.press('Up', /Share/);
  await listener.press('Right', /Loading/);
  await answer(() => kit.held.reject(new Error('offline')), /Could not load/);
});

test('both ends of 1,000 items are spoken, with their places', async ({ listener }) => {
  await listener.start(() => kit.source.set(kit.numbered(1000)));
  await listener.press('shift+F10', /Item 1\b/);
  await listener.press('End', /Item 1000.*1000 of 1000/);
  await listener.press('Up', /Item 999/);
  await listener.press('Home', /Item 1\b.*1 of 1000/);
});
