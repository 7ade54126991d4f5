import { expectNear } from '../scene';
import { expect, test } from '../test';

const A = '[data-testid=A]';

test('a shortcut runs for the focused row and in the open menu, and spares a locked one', async ({
  scene,
  user,
}) => {
  await scene.loadFeatures(() =>
    kit.source.set([kit.item('Rename', { shortcut: 'F10', enabled: (row) => row.name !== 'B' })]),
  );
  await user.opensByKey('[data-testid=B]', 'F10');
  await user.opensByKey(A, 'F10');
  await user.opensByKey(A);
  await user.presses('F10');
  await scene.shows({ levels: 0, log: ['Rename A', 'Rename A'] });
});

test("search finds an item by its path, and a submenu's field takes the typing", async ({ scene, user }) => {
  await scene.loadFeatures(() => {
    kit.options.set({ search: true });
    kit.source.set([
      kit.item('Copy'),
      { text: 'Move', childOptions: { search: true }, children: kit.items('Art', 'Bin') },
    ]);
  });
  await user.rightClicks(A);
  await user.presses(...'mo bi', 'Enter');
  await user.rightClicks(A);
  await user.clicks('Move');
  await user.presses('a', 'Enter');
  await scene.shows({ levels: 0, log: ['Bin A', 'Art A'] });
});

test("a search leaves the page's selected text to the action", async ({ scene, user }) => {
  await scene.loadFeatures(() => {
    kit.options.set({ search: true });
    kit.source.set([
      { text: 'Quote', enabled: () => `${getSelection()}`, click: () => kit.log(`${getSelection()}`.trim()) },
    ]);
    const row = document.querySelector<HTMLElement>('[data-testid=A]')!;
    row.focus();
    getSelection()!.selectAllChildren(row);
  });
  await user.presses('Shift+F10', 'q', 'Enter');
  await scene.shows({ levels: 0, log: ['Row A'] });
});

test('a sheet stands at the bottom, drills down, and closes by its handle', async ({ scene, user }) => {
  await scene.loadFeatures(() => {
    kit.options.set({ sheet: true });
    kit.source.set([{ text: 'Share', children: kit.items('Mail') }]);
  });
  await user.opensByKey(A);
  expectNear(await scene.box('[class~=ngx-contextmenu-sheet]'), { bottom: (await scene.corner()).y });
  await user.presses('Enter');
  await scene.shows({ highlighted: ['Share', 'Mail'] });
  await user.presses('ArrowUp', 'ArrowUp', 'Enter');
  await scene.shows({ levels: 0, log: [] });
});

test('a route navigates through the router', async ({ scene, user }) => {
  await scene.loadFeatures(() => kit.source.set([{ text: 'Open', route: 'a(1).pdf' }]));
  await user.rightClicks(A);
  await user.clicks('Open');
  expect(await scene.run(() => kit.page.router.url)).toBe('/files/a%281%29.pdf');
});

test('a horizontal section stands side by side, and a mouse at a cut edge scrolls the level', async ({
  scene,
  user,
}) => {
  await scene.loadFeatures(() => {
    const children = ['Cut', 'Copy'].map((text) => kit.item(text, { icon: { class: '', ligature: '' } }));
    kit.options.set({ search: false });
    kit.source.set([{ type: 'section', layout: 'horizontal', children }, ...kit.numbered(40)]);
  });
  await user.rightClicks(A);
  expectNear(await scene.box('Copy'), { top: (await scene.box('Cut')).top });
  const { x, bottom } = await scene.level();
  await user.pointsAt({ x, y: bottom - 12 });
  await expect.poll(async () => (await scene.box('Item 40')).bottom).toBeLessThanOrEqual(bottom);
});

for (const isEditable of [false, true]) {
  test(`with no search, an action reads the ${isEditable ? "editor's" : "page's"} selected text`, async ({
    scene,
    user,
  }) => {
    await scene.loadFeatures(() =>
      kit.source.set([kit.item('Copy'), { text: 'Quote', click: () => kit.log(`${getSelection()}`.trim()) }]),
    );
    if (isEditable)
      await scene.run(
        () => (document.querySelector<HTMLElement>('[data-testid=A]')!.contentEditable = 'true'),
      );
    await scene.run(() => {
      const row = document.querySelector<HTMLElement>('[data-testid=A]')!;
      row.focus();
      getSelection()!.selectAllChildren(row);
    });
    await user.presses('Shift+F10', 'ArrowDown', 'Enter');
    await scene.shows({ levels: 0, log: ['Row A'] });
  });
}
