import type { LaunchOptions } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';

const MODULES = fileURLToPath(new URL('../../node_modules', import.meta.url));
const ARGS = ['--disable-gpu', '--disable-quic'];

/** The browser in `CHROME_BIN`, else an installed Chrome or Chromium, else on Linux the one in an npm package. */
export async function launchOptions(): Promise<LaunchOptions> {
  const given = process.env['CHROME_BIN'];
  if (given && !existsSync(given)) throw new Error(`CHROME_BIN is "${given}", but there is no such file.`);
  const executablePath = given || installedBrowsers().find(existsSync);
  if (executablePath) return { executablePath, args: ARGS };
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome or Chromium was found. Install one, or put its path in CHROME_BIN.');
  }
  const folder = unpackChromium();
  const env = { ...process.env, LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_PATH: folder };
  return { executablePath: join(folder, 'chromium'), args: ARGS, env };
}

function installedBrowsers(): string[] {
  const names = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
  const windowsFolders = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap(
    (name) => process.env[name] ?? [],
  );
  return [
    ...(process.env['PATH'] ?? '')
      .split(delimiter)
      .flatMap((folder) => names.map((name) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...windowsFolders.map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
  ];
}

/** The package's own unpacker uses fixed names in the shared temp folder, and adds the libraries only on AWS. */
function unpackChromium(): string {
  const folder = join(MODULES, '.cache/chromium');
  if (existsSync(folder)) return folder;
  mkdirSync(join(MODULES, '.cache'), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  const read = (name: string): Buffer =>
    brotliDecompressSync(readFileSync(join(MODULES, '@sparticuz/chromium/bin', `${name}.br`)));
  writeFileSync(join(draft, 'chromium'), read('chromium'), { mode: 0o755 });
  for (const name of ['al2023', 'fonts', 'swiftshader']) {
    execFileSync('tar', ['-xf', '-', '--no-same-owner', '-C', draft], { input: read(`${name}.tar`) });
  }
  writeFileSync(
    join(draft, 'fonts.conf'),
    `<fontconfig><dir>${folder}/fonts</dir><cachedir>${folder}/font-cache</cachedir></fontconfig>`,
  );
  renameSync(draft, folder);
  return folder;
}
