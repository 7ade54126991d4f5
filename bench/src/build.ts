import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { buildApp, ROOT, siteOf } from '../../scripts/size/build-app';
import { appsOf, type Contender } from './contenders';
import type { Options } from './options';

/** Installs the peers, and builds the library and the apps, as far as the options need them. */
export async function build({ contenders, measures, build }: Options): Promise<void> {
  const isStale = ({ name, kind }: Contender): boolean =>
    build === 'all' || build === kind || !existsSync(join(siteOf(name), 'index.html'));
  const apps = measures.some(({ name }) => name === 'size') ? contenders.flatMap(appsOf) : contenders;
  const stale = apps.filter(isStale);

  if (stale.some(({ kind }) => kind === 'peer')) run('npm ci --no-audit --no-fund', join(ROOT, 'bench'));
  if (stale.some(({ kind }) => kind === 'library') || !existsSync(join(ROOT, 'dist')))
    run('npm run build', ROOT);
  for (const contender of stale) {
    console.error(`Building ${contender.name}`);
    await buildApp(contender);
  }
}

function run(command: string, cwd: string): void {
  // Standard output is kept for the tables.
  execSync(command, { cwd, stdio: ['ignore', process.stderr, process.stderr] });
}
