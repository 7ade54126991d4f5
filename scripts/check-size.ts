/** Holds the size budget, and proves that an app ships none of the optional code that it does not import. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildApp, entryPoints, LIBRARY_NAME, ROOT } from './size/build-app';
import { gzippedSize, sizeBySource } from './size/weigh';

/** Gzipped bytes that a template menu may add to a bare app: 0.9 of the smallest peer's 31.2 kB. */
const BUDGET = 28_100;

const { values: flags } = parseArgs({ options: { sources: { type: 'boolean' } } });

/** The folders of the library whose code only an import may bring in. */
const optionalFolders = [
  'src/lib/builder',
  ...entryPoints()
    .filter(({ name }) => name !== LIBRARY_NAME)
    .map(({ name }) => name.slice(LIBRARY_NAME.length + 1)),
];

function check(passes: boolean, finding: string): void {
  console.log(`${passes ? 'ok  ' : 'FAIL'} ${finding}`);
  if (!passes) process.exitCode = 1;
}

/** Writes an app that keeps every export of every entry point, and returns its path. */
function writeControlApp(): string {
  const main = 'out/apps/everything.ts';
  const lines = entryPoints().map(
    ({ name }, index) => `import * as entry${index} from '${name}';\nconsole.log(entry${index});\n`,
  );
  mkdirSync(join(ROOT, 'out/apps'), { recursive: true });
  writeFileSync(join(ROOT, main), lines.join(''));
  return main;
}

function sizeOfFolder(sizes: Map<string, number>, folder: string): number {
  return [...sizes]
    .filter(([source]) => source.includes(`projects/${LIBRARY_NAME}/${folder}/`))
    .reduce((sum, [, size]) => sum + size, 0);
}

function printAddedSources(sizes: Map<string, number>, baseline: Map<string, number>): void {
  const added = [...sizes].map(([source, size]) => ({ source, size: size - (baseline.get(source) ?? 0) }));
  console.log('Minified bytes added to the bare app, by source:');
  for (const { source, size } of added.filter(({ size }) => size >= 50).sort((a, b) => b.size - a.size)) {
    console.log(
      String(size).padStart(7),
      source.replace(/^.*\/(bin|projects|node_modules)\/|^(\.\.\/)+/, ''),
    );
  }
}

buildApp({ name: 'bare', main: 'bench/apps/bare.ts' });
buildApp({ name: 'kit', main: 'bench/apps/kit.ts' });
buildApp({ name: 'everything', main: writeControlApp() });

const menuSources = sizeBySource('kit');
const controlSources = sizeBySource('everything');
if (flags.sources) printAddedSources(menuSources, sizeBySource('bare'));

const added = gzippedSize('kit') - gzippedSize('bare');
check(added <= BUDGET, `A template menu adds ${added} gzipped bytes; the budget is ${BUDGET}.`);

for (const folder of optionalFolders) {
  const [unused, imported] = [menuSources, controlSources].map((sizes) => sizeOfFolder(sizes, folder));
  // Finding the code where it is imported shows that its absence elsewhere means something.
  check(unused === 0 && imported > 0, `${folder}: ${unused} bytes when unused, ${imported} when imported.`);
}
