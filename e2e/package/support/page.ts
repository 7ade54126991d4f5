import { test as base, expect, type Page } from '@playwright/test';
import { ORIGIN, type Stop } from './servers';

interface Fixtures {
  /** What the page and its server have complained of. Any of it fails the test, unless the test takes it out. */
  problems: string[];
  /** Keeps a server until the test ends. */
  serve: (server: Promise<Stop>) => Promise<void>;
}

export const test = base.extend<Fixtures>({
  baseURL: ORIGIN,
  problems: [
    async ({ page }, use) => {
      const problems: string[] = [];
      page.on('pageerror', (error) => problems.push(error.message));
      page.on(
        'console',
        (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()),
      );
      await use(problems);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],
  serve: async ({ page }, use) => {
    let stop: Stop | undefined;
    await use(async (server) => {
      stop = await server;
    });
    await page.close();
    await stop?.();
  },
});

export const rightClick = (page: Page, text: string) =>
  page.getByText(text, { exact: true }).click({ button: 'right' });

export const item = (page: Page, name: string) => page.getByRole('menuitem', { name });

/** Keeps back the scripts that pass the test, until the function that it gives is called. */
export async function holdScripts(page: Page, isHeld: (name: string) => boolean = () => true) {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(
    ({ pathname }) => pathname.endsWith('.js') && isHeld(pathname.slice(1)),
    (route) => released.then(() => route.continue()),
  );
  return release;
}
