import { expect, test } from '../../support/test';

test("a row's state is in data attributes", async ({ app }) => {
  await app.play(() =>
    kit.source.set([
      { text: 'On', type: 'checkbox', checked: true },
      { text: 'Off', type: 'checkbox', enabled: false },
      { text: 'Erase', destructive: true },
    ]),
  );
  const states = () =>
    app.items.evaluateAll((items) => items.map(({ dataset }) => Object.keys(dataset).sort().join()));
  await app.openByKey();
  expect(await states()).toEqual(['checked,highlighted', 'disabled', 'destructive']);
  await expect(app.item('Erase')).toHaveCSS('color', 'rgb(192, 38, 27)');
  await app.press('ArrowUp');
  expect(await states()).toEqual(['checked', 'disabled', 'destructive,highlighted']);
});
