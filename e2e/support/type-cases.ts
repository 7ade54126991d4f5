import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

const TEMPLATE = join(import.meta.dirname, '../package/fixtures/types/triggers.html');

/**
 * Checks what `ngc` printed for the type cases. A template has no `@ts-expect-error`, so the lines that it refused
 * are compared with those that follow a "refused" comment.
 */
export function expectOnlyMarkedErrors(printed: string): void {
  const lines = readFileSync(TEMPLATE, 'utf8').split('\n');
  const marked = lines.filter((_, index) => lines[index - 1]?.trim() === '<!-- refused -->');

  const output = stripVTControlCharacters(printed);
  const errors = output.split('\n').filter((line) => /\berror (TS|NG)\d+/.test(line));
  const refused = errors.map((error) => {
    const place = /triggers\.html:(\d+):/.exec(error);
    return place ? lines[Number(place[1]) - 1] : error;
  });
  expect(new Set(refused), output).toEqual(new Set(marked));
}
