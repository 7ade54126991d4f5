import { existsSync } from 'node:fs';
import { mkdir, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { CHECKOUT, NEWER_NODE } from './paths';
import { run } from './shell';

/** Angular 22 does not run on Node 20. There, this gets conda-forge's build of a Node that it does run on. */
export async function provideNewerNode() {
  if (parseInt(process.versions.node) >= 22 || existsSync(join(NEWER_NODE, 'node'))) return;
  await run('micromamba --version', CHECKOUT).catch(() => {
    throw new Error('Angular 22 needs Node 22.22.3 or later. Run these tests on one, or install micromamba.');
  });
  const prefix = join(NEWER_NODE, 'conda');
  await mkdir(NEWER_NODE, { recursive: true });
  await run(
    `micromamba create --quiet --yes --prefix "${prefix}" --override-channels --channel conda-forge "nodejs>=24.15,<25"`,
    CHECKOUT,
  );
  // Only the one program, so that npm stays the machine's own.
  await symlink(join(prefix, 'bin/node'), join(NEWER_NODE, 'node'));
}
