import { existsSync } from 'node:fs';
import { mkdir, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { NEWER_NODE, WORK } from './paths';
import { run } from './shell';

/** Angular 22 does not run on Node 20. There, this gets conda-forge's build of a Node that it does run on. */
export async function provideNewerNode() {
  const link = join(NEWER_NODE, 'node');
  if (parseInt(process.versions.node) >= 22 || existsSync(link)) return;
  await mkdir(NEWER_NODE, { recursive: true });
  await run('micromamba --version', WORK).catch(() => {
    throw new Error('Angular 22 needs Node 22.22.3 or later. Run these tests on one, or install micromamba.');
  });
  const prefix = join(WORK, 'conda');
  const channel = '--override-channels --channel conda-forge';
  await run(`micromamba create --yes --prefix "${prefix}" ${channel} "nodejs>=24.15,<25"`, WORK);
  // Only the one program, so that npm stays the user's own.
  await symlink(join(prefix, 'bin/node'), link);
}
