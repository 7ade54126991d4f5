import { test } from '../../support/test';

test('a hover menu closes when the pointer moves to a sibling in the same shadow root', async ({
  app,
  page,
}) => {
  await app.play(() => {
    const root = document.querySelector('#stage')!.attachShadow({ mode: 'open' });
    root.innerHTML = '<button>Account</button><button style="width: 400px">Other</button>';
    kit.service.attach(root.firstElementChild!, kit.items('Copy'), { openOn: 'hover', anchor: 'trigger' });
  });
  await page.getByText('Account').hover();
  await app.settled();
  await page.getByText('Other').hover();
  await app.expectClosed();
});
