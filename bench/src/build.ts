import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { buildApp, ROOT, siteOf } from '../../scripts/size/build-app';
import type { Contender } from './contenders';
import { appsFor } from './measures';
import type { Options } from './options';

/** Installs the peers, and builds the library and the apps, as far as the options need them. */
export async function build(options: Options): Promise<void> {
  const isStale = ({ name, kind }: Contender): boolean =>
    options.build === 'all' || options.build === kind || !existsSync(join(siteOf(name), 'index.html'));
  const stale = neededApps(options).filter(isStale);

  if (stale.some(({ kind }) => kind === 'peer')) run('npm ci --no-audit --no-fund', join(ROOT, 'bench'));
  if (stale.some(({ kind }) => kind === 'library') || !existsSync(join(ROOT, 'dist')))
    run('npm run build', ROOT);
  for (const contender of stale) {
    console.error(`Building ${contender.name}`);
    await buildApp(contender);
  }
}

function neededApps({ contenders, measures }: Options): Contender[] {
  const apps = measures.flatMap((measure) =>
    contenders.filter(measure.appliesTo).flatMap((contender) => appsFor(measure, contender)),
  );
  const byName = new Map(apps.map((app) => [app.name, app]));
  return [...byName.values()];
}

function run(command: string, cwd: string): void {
  // Standard output is kept for the tables.
  execSync(command, { cwd, stdio: ['ignore', process.stderr, process.stderr] });
}
