import { change, useOptions } from '../../support/menus';
import { pointAt, rawInput } from '../../support/raw-input';
import { box, expect, test } from '../../support/test';
import { play } from '../../support/features-page';

test.describe('when the highlighted item goes', () => {
  for (const key of ['Enter', 'Space'] as const) {
    test(`a ${key} that was on its way runs nothing, and a later one runs the neighbour`, async ({
      app,
      page,
    }) => {
      await app.play(() => {
        kit.held.shows = kit.signal(true);
        kit.source.set([kit.item('Retry', { visible: kit.held.shows }), kit.item('Archive')]);
      });
      await app.openByKey();
      const { pressAt } = await rawInput(page);
      const before = Date.now();
      await change(app, () => kit.held.shows.set(false));
      await expect(app.item('Archive')).toBeFocused();
      await pressAt(before + 300, key);
      await app.expectLog();
      await pressAt(Date.now() + 600, key);
      await app.expectLog('Archive A');
    });
  }

  test('an item that the person then moves to runs at once', async ({ app, page }) => {
    await app.play(() => {
      kit.held.shows = kit.signal(true);
      kit.source.set([kit.item('Retry', { visible: kit.held.shows }), ...kit.items('Archive', 'Copy')]);
    });
    await app.openByKey();
    const before = Date.now();
    await change(app, () => kit.held.shows.set(false));
    await app.press('ArrowDown');
    await (await rawInput(page)).pressAt(before + 300, 'Enter');
    await app.expectLog('Copy A');
  });

  for (const others of [['Copy'], []]) {
    test(`a destructive item does not get the highlight, with ${others.length} other items`, async ({
      app,
      page,
    }) => {
      await app.goto();
      await page.evaluate((others) => {
        kit.held.shows = kit.signal(true);
        const retry = kit.item('Retry', { visible: kit.held.shows, default: true });
        kit.source.set([...kit.items(...others), retry, kit.item('Delete', { destructive: true })]);
      }, others);
      await app.openByKey();
      await change(app, () => kit.held.shows.set(false));
      await expect(app.highlighted).toHaveText(others);
      await (await rawInput(page)).pressAt(Date.now() + 600, 'Enter');
      await app.expectLog(...others.map((text) => `${text} A`));
    });
  }

  test('a destructive item does not get it from "Loading…" either', async ({ app }) => {
    await app.play(() => {
      kit.held.feed = new kit.Subject<never>();
      kit.source.set(kit.held.feed);
    });
    await app.openByKey();
    await change(app, () =>
      kit.held.feed.next([kit.item('Delete', { destructive: true }), kit.item('Copy')]),
    );
    await expect(app.item('Copy')).toBeFocused();
  });

  test('under track $index, Enter does not run the item that has taken over the row', async ({
    app,
    page,
  }) => {
    await app.goto('gate');
    await change(app, () =>
      kit.page.commands.set(['Copy', 'Erase'].map((label) => ({ label, allowed: () => true }))),
    );
    await app.open('given');
    await app.item('Copy').hover();
    const before = Date.now();
    await change(app, () => kit.page.commands.update((commands) => commands.toReversed()));
    await (await rawInput(page)).pressAt(before + 300, 'Enter');
    await app.expectLog();
  });
});

for (const search of [false, true]) {
  test.describe(`a hovered submenu's field, in a menu ${search ? 'with' : 'without'} one`, () => {
    test.beforeEach(async ({ app }) => {
      await play(app, () => {
        const move = {
          text: 'Move to',
          childOptions: { search: true },
          children: kit.items('Art', 'Documents'),
        };
        kit.source.set([move, kit.item('Delete', { accessKey: 'd' })]);
      });
      await useOptions(app, { search });
      await app.open();
      await app.item('Move to').hover();
      await expect(app.menus).toHaveCount(2);
    });

    for (const clicks of [true, false]) {
      test(`takes the typing ${clicks ? 'after' : 'with no'} click`, async ({ app, page }) => {
        if (clicks) await page.getByRole('searchbox').last().click();
        await page.keyboard.type('do');
        await expect(page.getByRole('searchbox').nth(search ? 1 : 0)).toHaveValue('do');
        await app.press('Enter');
        await app.expectLog('Documents A');
      });
    }

    test('takes the arrows after a click', async ({ app, page }) => {
      await page.getByRole('searchbox').last().click();
      await app.press('ArrowDown', 'Enter');
      await app.expectLog('Art A');
    });
  });
}

test.describe('a space within typing', () => {
  test('runs nothing, also where no item has the words', async ({ app, page }) => {
    await app.play(() => kit.source.set([kit.item('Delete'), kit.item('Archive', { accessKey: 'a' })]));
    await app.open();
    await (await rawInput(page)).type('delete all');
    await expect(app.highlighted).toHaveText('Delete');
    await app.expectLog();
  });

  test('goes to the search field while the pointer holds a submenu open', async ({ app, page }) => {
    await play(app, () => {
      kit.options.set({ search: true });
      kit.source.set([kit.item('Send', { split: true, children: kit.items('Later') })]);
    });
    await app.open();
    await page.keyboard.type('send');
    await app.item('Send').hover();
    await expect(app.menus).toHaveCount(2);
    await page.keyboard.type(' l');
    await expect(page.getByRole('searchbox')).toHaveValue('send l');
    await app.expectLog();
  });
});

test.describe('a pen that slides as it lifts', () => {
  test.beforeEach(({ app }) => app.play(() => kit.source.set(kit.items('Delete', 'Copy'))));

  test('after a long press runs nothing, and its next tap does', async ({ app, page }) => {
    const { pen } = await rawInput(page);
    await pen('mousePressed', 100, 20);
    await app.settled();
    for (const step of ['mouseMoved', 'mouseReleased'] as const) await pen(step, 112, 32);
    await app.expectOpen();
    await app.expectLog();
    const { midX, midY } = await box(app.item('Copy'));
    for (const step of ['mouseMoved', 'mousePressed', 'mouseReleased'] as const) await pen(step, midX, midY);
    await app.expectLog('Copy A');
  });

  test('from a tap does not run the next row', async ({ app, page }) => {
    const { pen } = await rawInput(page);
    await app.open();
    const { midX, y } = await box(app.item('Copy'));
    await pen('mousePressed', midX, y + 7);
    for (const step of ['mouseMoved', 'mouseReleased'] as const) await pen(step, midX, y - 7);
    await app.expectLog();
  });
});

test.describe('a drag with the right button', { tag: '@opens-on-press' }, () => {
  const CASES = [
    ['from a canvas runs nothing', 'canvas', undefined, []],
    ['from a canvas runs the item with dragToPick: true', 'canvas', true, ['Delete']],
    ['that the app has captured runs nothing, even once it has let go', 'div', undefined, []],
  ] as const;

  for (const [name, tag, dragToPick, log] of CASES) {
    test(name, async ({ app, page }) => {
      await app.goto();
      await app.stage(`<${tag} id="surface" style="display: block; width: 600px; height: 300px"></${tag}>`);
      await page.evaluate((dragToPick) => {
        kit.service.attach(document.querySelector('#stage')!, kit.items('Delete'), { dragToPick });
        const div = document.querySelector<HTMLElement>('div#surface');
        div?.addEventListener('pointerdown', ({ pointerId }) => div.setPointerCapture(pointerId));
        div?.addEventListener('pointermove', ({ pointerId }) => div.releasePointerCapture(pointerId));
      }, dragToPick);
      await page.mouse.move(100, 300);
      await page.mouse.down({ button: 'right' });
      await app.settled();
      await pointAt(app, app.item('Delete'));
      await page.mouse.up({ button: 'right' });
      await app.expectLog(...log);
    });
  }
});
