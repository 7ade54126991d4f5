import { button, expect, expectRan, requests, serverAtRest, settle, test } from '../../support/invoices';

/** Each gives a source with the item Pay, whose answers change what some question has read. */
const LOOPS: Record<string, () => unknown> = {
  'a counter of requests is read in order to be set': () => {
    const count = kit.signal(0);
    const enabled = () => {
      count.set(count() + 1);
      return kit.page.api.fetch('/can').finally(() => count.set(count() - 1));
    };
    return ['Pay', 'Send'].map((text) => kit.page.item(text, { enabled }));
  },
  'an effect passes the token on': () => {
    const header = kit.signal('');
    kit.page.effect(() => header.set(`${kit.page.session.token()}`));
    return [kit.page.item('Pay', { enabled: () => kit.page.api.fetch(`/can?${header()}`) })];
  },
  'each answer takes several requests': () => {
    const after = (count) => async () => {
      for (let request = 0; request < count; request++) await kit.page.api.fetch('/can');
      return true;
    };
    return [kit.page.item('Pay', { enabled: after(2) }), kit.page.item('Send', { enabled: after(5) })];
  },
  'each answer comes a little after its response': () => {
    const after = (delay) => async () => {
      await kit.page.api.fetch('/can');
      return new Promise((answer) => setTimeout(answer, delay, true));
    };
    return [kit.page.item('Pay', { enabled: after(2) }), kit.page.item('Send', { enabled: after(15) })];
  },
  'a source that comes from the server makes new items that ask it too': () => async () => {
    await kit.page.api.fetch('/menu');
    return [kit.page.item('Pay', { enabled: () => kit.page.api.fetch('/can') })];
  },
  'a source reads the spinner, and makes new items that send requests': () => () => [
    kit.page.item('Pay', { enabled: () => kit.page.api.fetch('/can') }),
    kit.page.session.requestsUnderWay() > 0 && kit.page.item('Stop'),
  ],
  'a text, a link and a condition all ask': () => {
    const { api, server } = kit.page;
    Object.assign(server.data, { '/text': 'Pay', '/title': 'Today' });
    const [text, title, visible] = ['/text', '/title', '/can'].map((url) => () => api.fetch(url));
    return [{ ...kit.page.item('Pay'), text, title, visible }];
  },
};

for (const [name, sourceOf] of Object.entries(LOOPS)) {
  test(`a toolbar and a menu come to rest and work when ${name}`, async ({ app, page }) => {
    await page.evaluate(`kit.page.store.ticked.set('A'); kit.page.useToolbar((${sourceOf})())`);
    await serverAtRest(app);
    await button(app, 'Pay').click();
    await expectRan(app, 'Pay A');
    await app.open();
    await serverAtRest(app);
    await app.item('Pay').click();
    await expectRan(app, 'Pay A', 'Pay A');
  });
}

test('they come to rest when each answer puts a new copy of its record in the store', async ({ app }) => {
  await settle(app, () => {
    const { api, store } = kit.page;
    const refresh = async ({ name }) => {
      await api.fetch('/invoice');
      store.edit(name, {});
      return true;
    };
    const children = (invoice) => refresh(invoice).then(() => [kit.page.item('Send')]);
    store.ticked.set('A');
    kit.page.useToolbar([kit.page.item('Pay', { enabled: refresh }), { type: 'section', children }]);
  });
  await expect(button(app, 'Pay')).toBeEnabled();
  await app.open();
  await serverAtRest(app);
  await expect(app.items).toHaveText(['Pay', 'Send']);
});

test('an answer that never comes keeps no other from following its signal', async ({ app }) => {
  await settle(app, () => {
    const { api, session, store } = kit.page;
    session.renewsToken = false;
    store.ticked.set('A');
    kit.page.useToolbar([
      { text: 'Wait', enabled: new kit.Subject() },
      { text: 'Pay', enabled: () => api.fetch(`/may/${session.role()}`) },
    ]);
  });
  for (let count = 0; count < 6; count++)
    await settle(app, () => kit.page.session.role.update((role) => `${role}+`));
  expect(await requests(app)).toHaveLength(7);
});

test('typing is followed to its end, though answers are on their way throughout', async ({ app, page }) => {
  await settle(app, () => {
    const { store } = kit.page;
    const name = kit.signal('');
    const field = document.body.appendChild(document.createElement('input'));
    field.addEventListener('input', () => name.set(field.value));
    field.focus();
    store.ticked.set('A');
    const enabled = () => {
      const asked = name();
      return new Promise((answer) => (kit.held.answer = () => answer(asked === 'abcd')));
    };
    kit.page.useToolbar([{ text: 'Rename', enabled }]);
  });
  for (const letter of 'abcd') {
    await page.keyboard.type(letter);
    await app.frames();
    await settle(app, () => kit.held.answer());
  }
  await settle(app, () => kit.held.answer());
  await expect(button(app, 'Rename')).toBeEnabled();
});
