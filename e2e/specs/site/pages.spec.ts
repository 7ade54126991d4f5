import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from '../../support/demo';
import { axeFaults, PAGES, readSite, SITE, visit } from '../../support/site';

const ROOT = new URL('../../../', import.meta.url);

for (const name of PAGES) {
  test(`${name} is clean under axe, wide in light and at 320 px in dark, and does not scroll sideways`, async ({
    page,
  }) => {
    // axe reads the whole of a long page twice.
    test.slow();
    const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    await page.setViewportSize({ width: 1280, height: 800 });
    await visit(page, name === 'search.html' ? `${name}?q=menu` : name);
    expect([await overflow(), ...(await axeFaults(page))]).toEqual([0]);
    await page.setViewportSize({ width: 320, height: 640 });
    await page.getByRole('button', { name: 'Dark theme' }).click();
    expect([await overflow(), ...(await axeFaults(page))]).toEqual([0]);
  });
}

test('every page of docs/ is there, and every link leads to a file and a place in it', () => {
  const manual = readdirSync(new URL('docs', ROOT)).filter((name) => name.endsWith('.md'));
  expect(PAGES).toEqual(expect.arrayContaining(manual.map((name) => name.replace(/md$/, 'html'))));
  const links = [
    ...PAGES.flatMap((name) =>
      [...readSite(name).matchAll(/<(?:a|img|link|script)\b[^<>]* (?:href|src)="(.*?)"/g)].map(
        ([, href]) => new URL(href, new URL(name, SITE)),
      ),
    ),
    ...JSON.parse(readSite('search.json')).map(({ href }) => new URL(href, SITE)),
    ...[...readSite('llms.txt').matchAll(/\]\((.+?)\)/g)].map(([, href]) => new URL(href, SITE)),
  ];
  const texts = new Map(PAGES.map((name) => [new URL(name, SITE).pathname, readSite(name)]));
  const isBroken = (link: URL) =>
    link.protocol === 'file:' &&
    (!link.href.startsWith(SITE.href) ||
      !existsSync(link) ||
      (link.hash && !texts.get(link.pathname)?.includes(` id="${decodeURIComponent(link.hash.slice(1))}"`)));
  expect(links.length).toBeGreaterThan(1000);
  expect(links.filter(isBroken).map(String)).toEqual([]);
});

test('every export of the API reports is in the reference and in the one-file manual', () => {
  const whole = readSite('llms-full.txt');
  for (const report of readdirSync(new URL('api', ROOT))) {
    const reference = readSite(report.replace(/ngx-context-menu-kit(.*)\.api\.md/, 'api$1.html'));
    const names = [
      ...readFileSync(new URL(`api/${report}`, ROOT), 'utf8').matchAll(
        /^export (?:\{ (?:\w+ as )?|(?:abstract )?\w+ )(\w+)/gm,
      ),
    ].map(([, name]) => name);
    expect(names.length).toBeGreaterThan(0);
    expect(
      names.filter((name) => !reference.includes(`id="${name}"`) || !whole.includes(`## ${name} (`)),
    ).toEqual([]);
  }
});

test('in the reference, helper types lead somewhere, and methods come first under a heading', async ({
  page,
}) => {
  await visit(page, 'api.html');
  for (const [helper, type] of [
    ['TemplateMenu', 'ContextMenuComponent'],
    ['BuiltMenu', 'MenuBuilder'],
    ['ActionsMenu', 'SharedContextMenu'],
  ]) {
    await page.locator('#ContextMenuSource + .signature').getByRole('link', { name: helper }).click();
    await expect(page.locator(':target + p').getByRole('link', { name: type })).toBeInViewport();
  }
  await expect(page.locator('#MenuItemBuilder ~ h3').first()).toHaveText('Methods');
  await expect(page.locator('#MenuItemBuilder-methods + dl')).toContainText('setEnabled(');
});

test('the install command downloads the package from wherever the site is', async ({
  page,
  context,
  baseURL,
}) => {
  const { name, version } = JSON.parse(readFileSync(new URL('package.json', ROOT), 'utf8'));
  const file = `${name}-${version}.tgz`;
  const address = `${baseURL}/demo/${file}`;
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  for (const start of ['', 'start.html']) {
    await visit(page, start);
    await page.locator('.install').getByRole('button', { name: 'Copy' }).click();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      `curl -fLO "${address}" && npx ng add ./${file} --skip-confirmation`,
    );
  }
  const tarball = await page.request.get(address);
  expect(gunzipSync(await tarball.body()).includes(`package/dist/fesm2022/${name}.mjs`)).toBe(true);
});

test('the front page has a menu, the command and the comparison in one screen, for under 165 kB', async ({
  page,
}) => {
  const loaded = new Set<string>();
  page.on('request', (request) => loaded.add(request.url().split('/demo/')[1] || 'index.html'));
  await page.setViewportSize({ width: 1280, height: 800 });
  await visit(page, '');
  await page.getByRole('listitem', { name: 'Notes.txt' }).click();
  // The last part to load.
  await expect(page.getByRole('button', { name: 'Compress' })).toBeVisible();
  for (const part of [page.getByRole('table'), page.getByText('npx ng add'), page.getByRole('list')])
    await expect(part).toBeInViewport({ ratio: 1 });
  const bytes = [...loaded].reduce(
    (sum, name) => sum + gzipSync(readFileSync(new URL(name, SITE)), { level: 9 }).length,
    0,
  );
  test.info().annotations.push({ type: 'gzipped bytes', description: `${bytes}` });
  expect(bytes).toBeLessThan(165_000);
});

test('with scripts off, the text, the sources and the navigation work', async ({ browser, baseURL }) => {
  const page = await browser.newPage({
    javaScriptEnabled: false,
    baseURL,
    viewport: { width: 320, height: 640 },
  });
  await page.goto('/demo/');
  await page.getByRole('link', { name: 'Manual', exact: true }).click();
  await page.getByText('Contents').click();
  await page
    .getByRole('navigation', { name: 'Pages' })
    .getByRole('link', { name: 'Items and sources' })
    .click();
  await expect(page.getByText('Separators that would come first')).toBeVisible();
  await page.getByText('items/arrays.ts').click();
  await expect(page.getByText('ArraysExample')).toBeVisible();
  await page.getByRole('link', { name: 'ContextMenuItem', exact: true }).click();
  await expect(page.locator('[id="ContextMenuItem.enabled"]')).toContainText(['Default: true']);
  await page.close();
});
