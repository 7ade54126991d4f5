import { deferred, pick, rows, settle, setUp } from '../test-support/menus';

test('an item that a function makes anew with no id is busy by its text and its callback', async () => {
  const { open } = setUp();
  const work = deferred<void>();
  const pay = () => work.promise;
  const source = () => [
    { text: 'Pay', click: pay },
    { text: 'Pay later', click: pay },
  ];
  await open(source, { subject: 'A' });
  await pick('Pay');
  await open(source, { subject: 'B' });
  expect(rows()).toEqual(['Pay', 'Pay later']);
  await open(source, { subject: 'A' });
  expect(rows()).toEqual(['(Pay)', 'Pay later']);
  work.resolve();
  await settle();
  expect(rows()).toEqual(['Pay', 'Pay later']);
});
