/** Gets a browser for the tests from its makers or from Debian, unless the machine has one. */
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { findBrowser } from '../e2e/support/find-browser';

const NO_BROWSER = `The tests need Chrome or Chromium. None was found, and none could be installed. Do one of these:
  - Install Google Chrome, or your system's Chromium. On Debian: sudo apt-get install chromium
  - Let Playwright download one, with the libraries that it needs: npx playwright install --with-deps chromium
  - Put the path of one that you have in CHROME_BIN.`;

for (const install of [downloadWithPlaywright, installDebianPackage]) if (!findBrowser()) install();
if (!findBrowser()) throw new Error(NO_BROWSER);

function downloadWithPlaywright(): void {
  console.log('No Chrome or Chromium was found. Asking Playwright to download one.');
  const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
  runAloud([process.execPath, playwright, 'install', '--no-shell', 'chromium']);
}

/** Only for root, or where sudo asks for no password: a test run must not wait for an answer. */
function installDebianPackage(): void {
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '--non-interactive'];
  const apt = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  if (spawnSync(apt[0], [...apt.slice(1), '--version']).status !== 0) return;
  console.log("That gave no browser. Installing Debian's chromium package.");
  runAloud([...apt, 'update']);
  runAloud([...apt, 'install', '--yes', '--no-install-recommends', 'chromium', 'fonts-dejavu-core']);
}

function runAloud([program, ...args]: string[]): void {
  spawnSync(program, args, { stdio: ['ignore', 'inherit', 'inherit'] });
}
