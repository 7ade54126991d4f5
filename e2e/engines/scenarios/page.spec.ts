import type { Scene } from '../scene';
import { expect, test } from '../test';

/** WebKit goes on painting after a page's own animations have ended, as when its scrollbars fade. */
async function stillPicture(scene: Scene): Promise<string> {
  let last = await scene.picture();
  const isStill = async (): Promise<boolean> => {
    const before = last;
    last = await scene.picture();
    return last === before;
  };
  await expect
    .poll(isStill, { message: 'the picture is still', intervals: [200], timeout: 10_000 })
    .toBe(true);
  return last;
}

async function expectHighlightsPainted(scene: Scene): Promise<void> {
  const marked = await stillPicture(scene);
  await scene.run(() => CSS.highlights.forEach((highlight) => highlight.clear()));
  expect((await scene.picture()) !== marked, 'the picture changes when the highlights go').toBe(true);
}

test("a search's marks are painted", async ({ scene, user }) => {
  await scene.loadFeatures(() => {
    kit.options.set({ search: true });
    kit.source.set(kit.items('Copy', 'Recopy'));
    // Its blinking would make any two pictures differ.
    document.head.insertAdjacentHTML('beforeend', '<style>input { caret-color: transparent }</style>');
  });
  await user.rightClicks('[data-testid=A]');
  await user.presses(...'cop');
  await expectHighlightsPainted(scene);
});

test('the access key of a template item is underlined', async ({ scene, user }) => {
  // WebKit's scrollbars fade, which would make any two pictures differ.
  await scene.load(() =>
    document.querySelectorAll('#scroller, #frame').forEach((element) => element.remove()),
  );
  await user.rightClicks('#template');
  await expectHighlightsPainted(scene);
});

test('the wheel over a short menu leaves the page still, and the menu open', async ({ scene, user }) => {
  await scene.load(() => {
    document.body.style.height = '3000px';
  });
  await user.rightClicks('#first');
  await user.scrolls('Copy', 200);
  await scene.shows({ levels: 1 });
  expect(await scene.run(() => scrollY)).toBe(0);
});

test('a menu button opens on its last item for Up', async ({ scene, user }) => {
  await scene.load();
  await user.opensByKey('#button', 'ArrowUp');
  await scene.shows({ highlighted: ['Delete'] });
});
