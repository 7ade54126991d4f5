import { contrast, styleOf } from '../../support/looks';
import { dismiss } from '../../support/menus';
import { expect, test } from '../../support/test';

const THEMES = {
  material: ['css=material/azure-blue.css', '--mat-sys-surface-container', '--mat-sys-corner-extra-small'],
  primeng: ['primeng', '--p-content-background', '--p-content-border-radius'],
};

for (const [name, [query, background, radius]] of Object.entries(THEMES)) {
  test(`${name}.css takes that library's tokens, light and dark, and yields to the app`, async ({
    app,
    page,
  }) => {
    await app.goto('rows', `${query}&css=themes/${name}.css`);
    await page.addStyleTag({
      content: `h1 { background: var(${background}); border-radius: var(${radius}) }
                html { --context-menu-padding: 9px }
                .dark { color-scheme: dark; --mat-sys-surface-container: #222; --mat-sys-on-surface: #eee }`,
    });
    const backgrounds = new Set();
    for (const scheme of ['light', 'dark']) {
      await page.evaluate((scheme) => (document.documentElement.className = scheme), scheme);
      await app.openByKey('data');
      for (const property of ['background-color', 'border-radius'])
        await expect(app.menus).toHaveCSS(property, await styleOf(page.locator('h1'), property));
      await expect(app.menus).toHaveCSS('padding', '9px');
      for (const item of ['Open', 'Save']) expect(await contrast(app.item(item))).toBeGreaterThan(4.5);
      backgrounds.add(await styleOf(app.menus, 'background-color'));
      await dismiss(app);
    }
    expect(backgrounds.size).toBe(2);
  });
}

test('a theme whose tokens are set on the body is followed', async ({ app, page }) => {
  await app.goto('rows', 'css=material/azure-blue.css&css=themes/material.css');
  await page.addStyleTag({ content: 'body { --mat-sys-surface-container: rgb(1, 2, 3) }' });
  await app.open('data');
  await expect(app.menus).toHaveCSS('background-color', 'rgb(1, 2, 3)');
});

test('bootstrap3.css makes the dark theme readable under Bootstrap 3, and a default item bold', async ({
  app,
  page,
}) => {
  await app.play(() => {
    kit.options.set({ theme: 'dark' });
    kit.source.set([
      kit.item('Open', { default: true }),
      kit.item('Copy'),
      kit.item('Delete', { enabled: false }),
    ]);
  });
  await app.open();
  // Last in the page, where it is strongest.
  for (const sheet of ['themes/bootstrap3.css', 'bootstrap3/bootstrap.css'])
    await page.addStyleTag({ url: `vendor/${sheet}` });
  await app.item('Copy').hover();
  await expect(app.menus).toHaveCSS('background-color', 'rgb(39, 42, 49)');
  await expect(app.item('Open')).toHaveCSS('font-weight', '600');
  for (const item of ['Open', 'Copy']) expect(await contrast(app.item(item)), item).toBeGreaterThan(4.5);
  expect(await contrast(app.item('Delete'))).toBeGreaterThan(3);
});

test("shadcn.css takes the page's tokens, light and dark", async ({ app, page }) => {
  await app.goto('rows', 'css=tailwind/preflight.css&css=themes/shadcn.css');
  await page.addStyleTag({
    content: `:root { --popover: #fff; --popover-foreground: #111; --accent: #eee; --accent-foreground: #222; --radius: 10px }
              .dark { --popover: #111; --popover-foreground: #fff; --accent: #333; --accent-foreground: #eee }`,
  });
  for (const [scheme, background, accent] of [
    ['light', 'rgb(255, 255, 255)', 'rgb(238, 238, 238)'],
    ['dark', 'rgb(17, 17, 17)', 'rgb(51, 51, 51)'],
  ]) {
    await page.evaluate((scheme) => (document.documentElement.className = scheme), scheme);
    await app.openByKey('data');
    await expect(app.menus).toHaveCSS('background-color', background);
    await expect(app.menus).toHaveCSS('border-radius', '8px');
    await expect(app.item('Open')).toHaveCSS('background-color', accent);
    for (const item of ['Open', 'Save']) expect(await contrast(app.item(item))).toBeGreaterThan(4.5);
    await dismiss(app);
  }
});

test('shadcn.css reads the bare HSL triplets of Tailwind 3, light and dark', async ({ app, page }) => {
  await app.play(
    () => kit.source.set([kit.item('Open'), kit.item('Save'), kit.item('Delete', { destructive: true })]),
    'css=themes/shadcn.css',
  );
  await page.addStyleTag({
    content: `:root { --popover: 0 0% 100%; --popover-foreground: 0 0% 4%; --accent: 0 0% 96%; --accent-foreground: 0 0% 9%;
                      --border: 0 0% 90%; --destructive: 0 84.2% 60.2% }
              .dark { --popover: 0 0% 4%; --popover-foreground: 0 0% 98%; --accent: 0 0% 15%; --accent-foreground: 0 0% 98%;
                      --border: 0 0% 15%; --destructive: 0 62.8% 30.6% }`,
  });
  for (const [scheme, background, accent] of [
    ['light', 'rgb(255, 255, 255)', 'rgb(245, 245, 245)'],
    ['dark', 'rgb(10, 10, 10)', 'rgb(38, 38, 38)'],
  ]) {
    await page.evaluate((scheme) => (document.documentElement.className = scheme), scheme);
    await app.openByKey();
    await expect(app.menus).toHaveCSS('background-color', background);
    await expect(app.item('Open')).toHaveCSS('background-color', accent);
    for (const item of ['Open', 'Save', 'Delete'])
      expect(await contrast(app.item(item)), `${item}, ${scheme}`).toBeGreaterThan(4.5);
    await dismiss(app);
  }
});

test('shadcn.css gives a readable menu to an app with no tokens', async ({ app }) => {
  await app.goto('rows', 'css=themes/shadcn.css');
  await app.openByKey('data');
  await expect(app.menus).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  for (const item of ['Open', 'Save']) expect(await contrast(app.item(item))).toBeGreaterThan(4.5);
});
