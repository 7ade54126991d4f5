import { box, expect, near, test } from '../../support/test';

test.describe('rule 9: a fixed source with live contents', () => {
  test('the source is fixed at opening', async ({ app, page }) => {
    await app.play(() => kit.source.set(kit.items('First')));
    await app.open();
    await page.evaluate(() => kit.source.set(kit.items('Second')));
    await app.frames();
    await expect(app.items).toHaveText(['First']);
  });

  test('refresh() reads the source again', async ({ app, page }) => {
    await app.play(() =>
      kit.source.set(() => {
        kit.held.reads = (kit.held.reads ?? 0) + 1;
        return kit.items(`Read ${kit.held.reads}`);
      }),
    );
    await app.open();
    await page.evaluate(() => kit.service.current()!.refresh());
    await expect(app.items).toHaveText(['Read 2']);
  });

  for (const mode of ['', 'zone']) {
    test(`signals in text, enabled and visible stay live (${mode || 'zoneless'})`, async ({ app, page }) => {
      await app.play(() => {
        const on = kit.signal(false);
        kit.held.on = on;
        kit.source.set([
          { text: () => (on() ? 'On' : 'Off') },
          { text: 'Run', enabled: on },
          { text: 'Extra', visible: on },
        ]);
      }, mode);
      await app.open();
      await expect(app.items).toHaveText(['Off', 'Run']);
      await expect(app.item('Run')).toBeDisabled();
      await page.evaluate(() => kit.held.on.set(true));
      await expect(app.items).toHaveText(['On', 'Run', 'Extra']);
      await expect(app.item('Run')).toBeEnabled();
    });

    test(`plain fields and arrays show at the app's next render (${mode || 'zoneless'})`, async ({
      app,
      page,
    }) => {
      await app.play(() => {
        kit.held.list = [{ text: () => kit.held.text ?? 'Old' }];
        kit.source.set(kit.held.list);
      }, mode);
      await app.open();
      await app.frames();
      await page.evaluate(() => {
        kit.held.text = 'New';
        kit.held.list.push({ text: 'Pushed' });
        kit.rows.update((rows) => [...rows]);
      });
      await expect(app.items).toHaveText(['New', 'Pushed']);
    });
  }

  test('the active item and its submenu stay when the list is made anew', async ({ app, page }) => {
    await app.play(() => {
      const extra = kit.signal<string[]>([]);
      kit.held.extra = extra;
      kit.source.set(
        kit.computed(() => [
          ...kit.items(...extra(), 'Copy'),
          kit.item('Share', { children: kit.items('Mail') }),
        ]),
      );
    });
    await app.openByKey();
    await app.press('End', 'ArrowRight');
    await page.evaluate(() => kit.held.extra.set(['One', 'Two']));
    await expect(app.items).toHaveText(['One', 'Two', 'Copy', 'Share', 'Mail']);
    await expect(app.item('Mail')).toBeFocused();
    expect((await box(app.item('Mail'))).y).toEqual(near((await box(app.item('Share'))).y));
  });

  test('when the active item goes, focus moves to its neighbour', async ({ app, page }) => {
    await app.play(() => {
      kit.held.on = kit.signal(true);
      kit.source.set([kit.item('One'), kit.item('Two', { visible: kit.held.on }), kit.item('Three')]);
    });
    await app.openByKey();
    await app.press('ArrowDown');
    await page.evaluate(() => kit.held.on.set(false));
    await expect(app.item('Three')).toBeFocused();
  });

  test('a menu that grows is placed again, and stays under the pointer', async ({ app, page }) => {
    await app.play(() => {
      kit.held.list = kit.signal(kit.numbered(3));
      kit.source.set(kit.held.list);
    });
    await page.addStyleTag({ content: '#list { margin-top: 500px }' });
    await app.openAt(300, 520);
    await app.item('Item 2').hover();
    const pointer = await box(app.item('Item 2'));
    await page.evaluate(() => kit.held.list.set(kit.numbered(8)));
    await expect(app.items).toHaveCount(8);
    const menu = await box(app.menus);
    expect(menu.bottom).toEqual(near(692));
    expect(menu.y).toBeLessThan(pointer.y);
    await expect(app.highlighted).toHaveText('Item 2');
  });

  test('content that grows by itself is kept inside the viewport', async ({ app }) => {
    await app.play(() => kit.source.set(kit.items('Grows')));
    await app.openAt(300, 100);
    await app.item('Grows').evaluate((item) => (item.style.height = '650px'));
    await expect.poll(async () => (await box(app.menus)).bottom).toBeLessThanOrEqual(692);
  });
});

test.describe('rule 10: functions and values that come later', () => {
  test('a source function runs once per opening, with the subject and the context', async ({ app, page }) => {
    await app.play(() =>
      kit.source.set((subject, { event, trigger, menu }) => {
        kit.log(`${subject.name} ${event!.type} ${trigger!.textContent!.trim()} ${menu.subject === subject}`);
        return kit.items('Copy');
      }),
    );
    await app.open('B');
    await page.evaluate(() => kit.rows.update((rows) => [...rows]));
    await app.frames();
    await app.expectLog('B contextmenu Row B true');
  });

  test('an observable source shows loading, is followed, and is dropped on closing', async ({
    app,
    page,
  }) => {
    await app.play(() => {
      kit.held.feed = new kit.Subject<never>();
      kit.source.set(kit.held.feed);
    });
    await app.openByKey();
    await expect(app.items).toHaveText(['Loading…']);
    await expect(app.menus).toHaveAttribute('aria-busy', 'true');
    await page.evaluate(() => kit.held.feed.next(kit.items('One', 'Two')));
    await expect(app.item('One')).toBeFocused();
    await expect(app.menus).not.toHaveAttribute('aria-busy');
    await page.evaluate(() => kit.held.feed.next(kit.items('Three')));
    await expect(app.items).toHaveText(['Three']);
    await app.press('Escape');
    expect(await page.evaluate(() => kit.held.feed.observed)).toBe(false);
  });

  test('a function that answers later runs once, even under a new identity', async ({ app, page }) => {
    await app.play(() => {
      const ask = () => {
        kit.log('asked');
        return new Promise<string>((resolve) => (kit.held.answer = resolve));
      };
      kit.source.set([
        {
          get text() {
            return () => ask();
          },
        },
      ]);
    });
    await app.open();
    await page.evaluate(() => kit.rows.update((rows) => [...rows]));
    await expect(app.item('Loading…')).toBeDisabled();
    await page.evaluate(() => kit.held.answer('Answered'));
    await expect(app.item('Answered')).toBeEnabled();
    await app.expectLog('asked');
  });

  test('while pending, enabled means disabled and visible means hidden', async ({ app, page }) => {
    await app.play(() => {
      const later = new kit.Subject<boolean>();
      kit.held.later = later;
      kit.source.set([
        { text: 'Run', enabled: later },
        { text: 'Extra', visible: () => later },
      ]);
    });
    await app.open();
    await expect(app.items).toHaveText(['Run']);
    await expect(app.item('Run')).toBeDisabled();
    await page.evaluate(() => kit.held.later.next(true));
    await expect(app.items).toHaveText(['Run', 'Extra']);
    await expect(app.item('Run')).toBeEnabled();
  });

  test('an answer that arrives after closing is dropped', async ({ app, page }) => {
    await app.play(() =>
      kit.source.set((subject) => new Promise((resolve) => (kit.held[subject.name] = resolve))),
    );
    await app.openAt(300, 20);
    await app.openAt(100, 100);
    await page.evaluate(() => kit.held.A(kit.items('For A')));
    await app.frames();
    await expect(app.items).toHaveText(['Loading…']);
    await page.evaluate(() => kit.held.C(kit.items('For C')));
    await expect(app.items).toHaveText(['For C']);
  });

  test('a folder tree loads level by level from a slow source', async ({ app }) => {
    await app.play(() => {
      const load = (path: string) => (): Promise<object[]> =>
        new Promise((resolve) =>
          setTimeout(resolve, 60, [
            { text: `${path}/d`, children: load(`${path}/d`) },
            kit.item(`Move to ${path}/`),
          ]),
        );
      kit.source.set(load(''));
    });
    await app.openByKey();
    for (let depth = 1; depth <= 7; depth++) {
      await expect(app.item('/d'.repeat(depth))).toBeFocused();
      await app.press('ArrowRight');
    }
    await app.item(`Move to ${'/d'.repeat(7)}/`).click();
    await app.expectLog(`Move to ${'/d'.repeat(7)}/ A`);
  });

  test('empty and failed submenus say so, in words that options can change', async ({ app }) => {
    await app.play(() => {
      kit.options.set({ texts: { loading: 'Wait', error: 'Failed' } });
      kit.source.set([
        { text: 'None', children: [] },
        { text: 'Own', children: async () => [], childOptions: { emptyText: 'No tags' } },
        { text: 'Slow', children: new Promise(() => undefined) },
        { text: 'Bad', children: () => Promise.reject(new Error('offline')) },
      ]);
    });
    await app.open();
    for (const [parent, text] of [
      ['None', 'Empty'],
      ['Own', 'No tags'],
      ['Slow', 'Wait'],
      ['Bad', 'Failed'],
    ]) {
      await app.item(parent).click();
      await expect(app.menus.last()).toHaveText(text);
    }
    expect(await app.takeErrors()).toEqual(['offline']);
  });

  test('a menu that turns out empty closes, unless it has emptyText', async ({ app, page }) => {
    await app.play(() => kit.source.set(async () => []));
    await app.logEvents('opened', 'closed');
    await app.row('A').click({ button: 'right' });
    await app.expectLog('opened', 'closed api');
    await page.evaluate(() => kit.options.set({ emptyText: 'Nothing here' }));
    await app.open();
    await expect(app.items).toHaveText(['Nothing here']);
  });
});
