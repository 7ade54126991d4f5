import { change } from '../../support/menus';
import { expect, test } from '../../support/test';
import { expectAccessible, play } from '../../support/features-page';

for (const editable of ['false', 'true']) {
  test.describe(`in text that is editable: ${editable}`, () => {
    test.beforeEach(async ({ app, page }) => {
      await play(app);
      await page.evaluate((editable) => {
        const stage = document.querySelector<HTMLElement>('#stage')!;
        stage.innerHTML = `<p data-testid="text" contenteditable="${editable}">Some quoted words</p>`;
        const quote = () => kit.log(`${getSelection()}`);
        const items = [
          { text: 'Quote', enabled: () => `${getSelection()}`, click: quote },
          { text: 'Read', click: quote },
        ];
        kit.service.attach(stage, items, { search: true, nativeIn: '' });
        stage.querySelector('p')!.focus();
        getSelection()!.setBaseAndExtent(stage.firstChild!.firstChild!, 0, stage.firstChild!.firstChild!, 11);
      }, editable);
      await app.open('text');
    });

    test('conditions and actions see the selected text while a search is typed', async ({ app, page }) => {
      await page.keyboard.type('quox');
      await app.press('Backspace');
      await expect(page.getByRole('searchbox')).toHaveValue('quo');
      await app.press('Enter');
      await app.expectLog('Some quoted');
    });

    test('an action gets it back after a click in the field', async ({ app, page }) => {
      await page.getByRole('searchbox').click();
      await page.keyboard.type('read');
      await app.press('Enter');
      await app.expectLog('Some quoted');
    });
  });
}

test('a match that arrives after the typing is highlighted', async ({ app, page }) => {
  await play(app, () => {
    kit.options.set({ search: true });
    kit.held.shows = kit.signal(false);
    kit.source.set([kit.item('Copy'), kit.item('Rename', { visible: kit.held.shows })]);
  });
  await app.open();
  await page.keyboard.type('ren');
  await change(app, () => kit.held.shows.set(true));
  await app.press('Enter');
  await app.expectLog('Rename A');
});

test("words may match keywords and the path, after matches in an item's own text", async ({ app, page }) => {
  await play(app, () => {
    kit.options.set({ search: true });
    kit.source.set([
      { text: 'Move to', children: kit.items('Photos', 'Music') },
      kit.item('Erase', { keywords: () => 'remove photos' }),
      kit.item('Photos: move all'),
    ]);
  });
  await app.open();
  await page.keyboard.type('move photos');
  await expect(app.items).toHaveText(['Photos: move all', 'PhotosMove to', 'Erase']);
});

for (const query of ['', 'zone']) {
  test(`a submenu's own field takes the typing from the click on, and is not inherited ${query}`, async ({
    app,
    page,
  }) => {
    await play(
      app,
      () =>
        kit.source.set([
          kit.item('Star', { shortcut: 'S' }),
          {
            text: 'Assign to…',
            childOptions: { search: true },
            children: [...kit.items('Alex', 'Sam'), { text: 'Teams', children: kit.items('Ops') }],
          },
        ]),
      query,
    );
    await app.open();
    await app.item('Assign to…').click();
    await app.item('Teams').click();
    await expect(page.getByRole('searchbox')).toHaveCount(1);
    await app.item('Assign to…').click();
    await page.keyboard.type('sam');
    await expect(app.menus.last().getByRole('menuitem')).toHaveText(['Sam']);
    await expectAccessible(app);
    await app.press('Enter');
    await app.expectLog('Sam A');
  });

  test(`searchSource is asked after a pause, and an older answer is dropped and cannot be picked ${query}`, async ({
    app,
    page,
  }) => {
    await play(
      app,
      () => {
        const { held } = kit;
        held.answers = {};
        const searchSource = (row, { query }) => {
          kit.log(`${row.name}?${query}`);
          held.answers[query] = new kit.Subject();
          return held.answers[query];
        };
        held.observed = () => Object.keys(held.answers).filter((query) => held.answers[query].observed);
        kit.source.set([{ text: 'Assign to…', childOptions: { search: true, searchSource } }]);
      },
      query,
    );
    const rows = app.menus.nth(1).getByRole('menuitem');
    await app.openByKey();
    await app.press('Enter');
    await expect(rows).toHaveText(['Loading…']);
    await change(app, () => kit.held.answers[''].next(kit.items('Alex')));
    await expect(rows).toHaveText(['Alex']);
    await page.keyboard.insertText('sa');
    await app.press('Enter');
    await app.expectLog('A?', 'A?sa');
    expect(await page.evaluate(() => kit.held.observed())).toEqual(['sa']);

    await change(app, () => kit.held.answers.sa.error(new Error('Offline')));
    await expect(rows).toHaveText(['Could not load']);
    await expect(page.getByRole('status')).toHaveText('Could not load');
    expect(await app.takeErrors()).toEqual(['Offline']);

    await app.press('m');
    await app.expectLog('A?', 'A?sa', 'A?sam');
    await change(app, () => kit.held.answers.sam.next([]));
    await expect(rows).toHaveText(['No matches']);
    await change(app, () => kit.held.answers.sam.next(kit.items('S. Miller')));
    await expect(page.getByRole('status')).toHaveText('1 match');
    await app.press('Enter');
    await app.expectLog('A?', 'A?sa', 'A?sam', 'S. Miller A');
    expect(await page.evaluate(() => kit.held.observed())).toEqual([]);
  });
}

test('a root level with a searchSource opens with no items of its own', async ({ app, page }) => {
  await play(app, () => {
    kit.source.set([]);
    kit.options.set({
      search: true,
      heading: 'People',
      searchSource: (_, { query }) => kit.items(`Find ${query}`),
    });
  });
  await app.open();
  await page.keyboard.type('x');
  await expect(app.menus.locator('li')).toHaveText(['People', 'Find x']);
  await app.item('Find x').click();
  await app.expectLog('Find x A');
});
