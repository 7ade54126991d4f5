import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { ROOT } from '../../scripts/size/build-app';
import { fillFrom, type Table, toMarkdown } from './table';

const PAGE = join(ROOT, 'docs/performance.md');
const RESULTS = /(?<=<!-- results:start -->)[^]*(?=<!-- results:end -->)/;
const PACKAGES = [
  '@angular/core',
  '@angular/cdk',
  '@angular/material',
  'primeng',
  '@perfectmemory/ngx-contextmenu',
];

/** Lines up the tables' columns. */
export async function tidy(markdown: string): Promise<string> {
  return format(markdown, { ...(await resolveConfig(PAGE)), parser: 'markdown' });
}

/** Replaces the rows of the performance page that were measured, and says what they were measured on. */
export async function publish(measured: readonly Table[], browserVersion: string): Promise<void> {
  const page = readFileSync(PAGE, 'utf8');
  const earlier = RESULTS.exec(page);
  if (!earlier) throw new Error(`${PAGE} has lost its results:start and results:end comments.`);
  const setting = describeSetting(browserVersion);
  // Figures from another machine or version must not stand under this run's setting.
  const isSameSetting = earlier[0].includes(setting);
  const tables = toMarkdown(isSameSetting ? fillFrom(earlier[0], measured) : measured);
  writeFileSync(PAGE, await tidy(page.replace(RESULTS, () => `\n\n${tables}\n\n${setting}\n\n`)));
}

function describeSetting(browserVersion: string): string {
  const require = createRequire(import.meta.url);
  const versions = PACKAGES.map((name) => `\`${name}\` ${require(`${name}/package.json`).version}`);
  const machine = `${cpus()[0].model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`;
  return `Measured on ${machine}, in headless Chromium ${browserVersion}, with ${versions.join(', ')}.`;
}
