import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The browser in `CHROME_BIN`, else an installed Chrome or Chromium, else one that Playwright has downloaded. */
export function findBrowser(): string | undefined {
  const given = process.env['CHROME_BIN'];
  if (given && !existsSync(given)) throw new Error(`CHROME_BIN is "${given}", but there is no such file.`);
  return given || [...usualPlaces(), chromium.executablePath()].find(canStart);
}

function usualPlaces(): string[] {
  // The headless shell comes first: it starts a page several times faster than a whole browser.
  const names = [
    'chromium-headless-shell',
    'google-chrome',
    'google-chrome-stable',
    'chromium',
    'chromium-browser',
  ];
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  const windowsFolders = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap(
    (name) => process.env[name] ?? [],
  );
  return [
    ...names.flatMap((name) => folders.map((folder) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...windowsFolders.map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
  ];
}

/** On Linux the file is not enough: a download may lack system libraries, and Ubuntu's may be a stub for a snap. */
function canStart(path: string): boolean {
  return existsSync(path) && (process.platform !== 'linux' || spawnSync(path, ['--version']).status === 0);
}
