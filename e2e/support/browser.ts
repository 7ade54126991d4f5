import type { LaunchOptions } from '@playwright/test';
import { findBrowser } from './find-browser';

/** Launches the Chrome or Chromium that this machine has. */
export function launchOptions(): LaunchOptions {
  const executablePath = findBrowser();
  if (!executablePath)
    throw new Error('No Chrome or Chromium was found. Run `npm run pretest` to install one.');
  return { executablePath, args: ['--disable-gpu', '--disable-quic'] };
}
