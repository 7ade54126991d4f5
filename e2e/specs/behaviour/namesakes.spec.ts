import { change } from '../../support/menus';
import { rawInput } from '../../support/raw-input';
import { expect, test } from '../../support/test';
import { play } from '../../support/features-page';

for (const way of ['source', 'searchSource']) {
  for (const toldBy of ['id', 'description', 'nothing']) {
    test(`a live ${way} adds a namesake above the highlight, told apart by ${toldBy}`, async ({
      app,
      page,
    }) => {
      await play(app, () => (kit.held.feed = new kit.Subject()));
      await page.evaluate(
        ([way, toldBy]) => {
          const person = (team: string) => ({ text: 'Alex', [toldBy]: team, click: () => kit.log(team) });
          kit.held.show = (...teams: string[]) => kit.held.feed.next([...teams.map(person), kit.item('Sam')]);
          kit.source.set(way === 'source' ? kit.held.feed : []);
          if (way === 'searchSource') kit.options.set({ searchSource: () => kit.held.feed });
        },
        [way, toldBy],
      );
      await app.openByKey();
      await change(app, () => kit.held.show('Sales'));
      await expect(app.highlighted).toContainText('Alex');
      await change(app, () => kit.held.show('Legal', 'Sales'));
      await (await rawInput(page)).pressAt(Date.now() + 600, 'Enter');
      await app.expectLog(...(toldBy === 'nothing' ? [] : ['Sales']));
    });
  }
}
