// Builds the library into `dist`, unless that was built from these very files. npm asks twice in an install from git.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const LIBRARY = 'projects/ngx-context-menu-kit';
const INPUTS = [LIBRARY, 'scripts/package', 'angular.json', 'package-lock.json', 'tsconfig.json'];
const STAMP = 'dist/.inputs';

function filesIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return path.endsWith('.spec.ts') ? [] : [path];
  return readdirSync(path).flatMap((name) => filesIn(join(path, name)));
}

const hash = createHash('sha256');
for (const file of INPUTS.flatMap(filesIn)) hash.update(file).update(readFileSync(file));
const inputs = hash.digest('hex');

if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === inputs) {
  console.error('dist is up to date. Remove it to build it again.');
} else {
  rmSync(STAMP, { force: true });
  execSync('ng build ngx-context-menu-kit', { stdio: 'inherit' });
  await import('./hide-entry-points');
  execSync(`tsc -p ${LIBRARY}/schematics`, { stdio: 'inherit' });
  await import('./finish-schematics');
  writeFileSync(STAMP, inputs);
}
