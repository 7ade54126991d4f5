import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect } from './test';

export const SITE = new URL('../../out/demo/', import.meta.url);

/** Other runs load every spec without having built the site. */
export const PAGES = existsSync(SITE) ? readdirSync(SITE).filter((name) => name.endsWith('.html')) : [];

export const readSite = (name: string): string => readFileSync(new URL(name, SITE), 'utf8');

/** Loads a page, and waits for its live parts. */
export async function visit(page: Page, address: string): Promise<void> {
  await page.goto(`/demo/${address}`);
  await partsStarted(page);
}

export async function partsStarted(page: Page): Promise<void> {
  await expect(page.locator('[data-part]:not([ng-version]), .stage:not(:has(*))')).toHaveCount(0, {
    timeout: 15_000,
  });
}

export async function axeFaults(page: Page): Promise<string[]> {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
