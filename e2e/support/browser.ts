import type { LaunchOptions } from '@playwright/test';
import { findBrowser } from './find-browser';
import { installBrowser } from './install-browser';

/** Launches the Chrome or Chromium that this machine has. With none, it first installs one. */
export async function launchOptions(): Promise<LaunchOptions> {
  return { executablePath: findBrowser() ?? installBrowser(), args: ['--disable-gpu', '--disable-quic'] };
}
