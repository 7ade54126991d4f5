import type { Page } from '@playwright/test';
import type { Section } from '../../../projects/demo/src/pages/content';
import { expect, test } from '../../support/demo';
import { readSite, visit } from '../../support/site';
import { QUESTIONS } from '../../support/site-questions';

const field = (page: Page) => page.getByRole('searchbox', { name: 'Search the site' });
const results = (page: Page) => page.getByRole('main').getByRole('link');

test('each question in a reader’s words has its answer among the first three hits', async ({ app, page }) => {
  const sections: Section[] = JSON.parse(readSite('search.json'));
  await visit(page, 'search.html?q=menu');
  await expect(results(page).first()).toBeVisible();
  for (const [question, pages, words] of QUESTIONS) {
    await field(page).fill(question);
    await app.frames();
    const hrefs = await results(page).evaluateAll((links) => links.map((link) => link.getAttribute('href')));
    const firstThree = hrefs.slice(0, 3);
    const answers = sections
      .filter(({ href }) => firstThree.includes(href))
      .filter(({ href }) => [...pages, 'how-do-i'].some((start) => href.startsWith(start)))
      .filter(({ title, passages, code }) => words.test([title, ...passages, code].join(' ')));
    expect.soft(answers, `"${question}" finds ${firstThree.join(', ')}`).not.toEqual([]);
  }
});

test('a name from the API comes first, and the changelog is not among the first hits', async ({ page }) => {
  await visit(page, 'search.html');
  for (const name of ['openOn', 'withSheet', 'ContextMenuService', 'setIcon']) {
    await field(page).fill(name);
    await expect(results(page).first()).toHaveText(name);
  }
  await field(page).fill('busy spinner');
  await expect(results(page).first()).not.toHaveText('setIcon');
  await expect(results(page).first()).not.toHaveAttribute('href', /^changelog/);
});

test('a slash reaches the field, but is text in another field and in a menu', async ({ app, page }) => {
  for (const address of ['', 'search.html?q=icon', 'themes.html']) {
    await visit(page, address);
    await page.getByRole('heading', { level: 1 }).click();
    await page.keyboard.type('/dark');
    await expect(field(page)).toHaveValue('dark');
  }
  const radius = page.getByRole('textbox', { name: /^radius/ });
  await radius.pressSequentially('1em/2em');
  await expect(radius).toHaveValue('1em/2em');
  await page.getByRole('button', { name: 'Open the light menu' }).press('Enter');
  await app.settled();
  await app.press('/');
  await expect(app.menus).toBeVisible();
  await expect(field(page)).not.toBeFocused();
});

test('on a phone the field stays in sight', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 568 });
  await visit(page, 'items.html');
  await page.getByRole('contentinfo').scrollIntoViewIfNeeded();
  await expect(field(page)).toBeInViewport({ ratio: 1 });
});
