import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../docs/page';
import { codeBlock } from './highlight';

const { name, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** The package is not on npm, so the site carries it. */
export const TARBALL = `${name}-${version}.tgz`;

/** It builds the library first, if that is out of date. */
export function packInto(folder: string): void {
  execFileSync('npm', ['pack', '--silent'], {
    cwd: ROOT,
    env: { ...process.env, npm_config_pack_destination: folder },
    stdio: 'inherit',
    shell: process.platform === 'win32',
  });
}

/**
 * `download-command.ts` of the site adds the download. The app keeps the file, so its later installs do not need the
 * site to be there.
 */
export function installCommand(): string {
  return `<div class="install" data-download="${TARBALL}">
    <noscript><p>First save <a href="${TARBALL}">the package</a> in your app’s folder.</p></noscript>
    ${codeBlock(`npx ng add ./${TARBALL} --skip-confirmation`, 'text')}
  </div>`;
}
