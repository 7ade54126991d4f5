import { test } from './test';

const menu = () =>
  kit.source.set([kit.item('Copy'), kit.item('Share', { children: kit.items('Mail', 'Message') })]);

test('search speaks its field, the matches and their number', async ({ listener }) => {
  await listener.start(menu, 'features');
  await listener.page.evaluate(() => kit.options.set({ search: true }));
  await listener.press('shift+F10', /Search|Copy/);
  await listener.press('m', /2 matches/);
  await listener.press('Down', /Message/);
  await listener.press('z', /No matches/);
  await listener.press('Escape');
  await listener.press('Escape', /Row B/);
});

test('a sheet speaks its items, on the way into a submenu and back', async ({ listener }) => {
  await listener.start(menu, 'features');
  await listener.page.evaluate(() => kit.options.set({ sheet: true }));
  await listener.press('shift+F10', /Context menu.*Copy/);
  await listener.press('Down', /Share/);
  await listener.press('Right', /Share\s+menu.*Mail/);
  await listener.press('Left', /Share/);
  await listener.press('Escape', /Row B/);
});

test("a section's name, the heading and a mixed checkbox are spoken", async ({ listener }) => {
  await listener.start(() => {
    const checked = (row) => row.name === 'A';
    kit.source.set([
      kit.item('Open', { appliesTo: 'many' }),
      {
        type: 'section',
        text: 'Marks',
        children: [{ text: 'Starred', type: 'checkbox', appliesTo: 'many', checked }],
      },
    ]);
    kit.options.set({ selection: kit.rows, heading: (_, { subjects }) => `${subjects.length} files` });
  }, 'features');
  await listener.press('shift+F10', /3 files.*Open/);
  await listener.press('Down', /Marks.*Starred.*partially checked/);
  await listener.press('Escape', /Row B/);
});

test("a sheet's handle is spoken", async ({ listener }) => {
  await listener.start(menu, 'features');
  await listener.page.evaluate(() => kit.options.set({ sheet: true }));
  await listener.press('shift+F10', /Context menu.*Copy/);
  await listener.press('Up', /Close.*button/);
  await listener.press('Return', /Row B/);
});

test("a server search's result is spoken", async ({ listener }) => {
  await listener.start(() => {
    const searchSource = async (_, { query }) => (query ? kit.items('Sam', 'Sasha') : kit.items('Alex'));
    kit.source.set([{ text: 'Assign', childOptions: { search: true, searchSource } }]);
  }, 'features');
  await listener.press('shift+F10', /Assign/);
  await listener.press('Right', /Search|Alex/);
  await listener.press('s', /2 matches/);
});
