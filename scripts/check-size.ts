/** Holds the size budget, and proves that an app ships none of the optional code that it does not import. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildApp, entryPoints, LIBRARY_NAME, ROOT } from './size/build-app';
import { gzippedSize, sizeBySource } from './size/weigh';

/** Gzipped bytes that a template menu may add to a bare app. It is just over today's size, so that growth is a choice. */
const BUDGET = 40_000;

/** The part that a source belongs to: a folder of the library, an Angular package, or the page. */
const PART = /lib\/\w+|packages\/\w+|cdk|rxjs|bench/;

const { values: flags } = parseArgs({ options: { sources: { type: 'boolean' } } });

/** The folders of the library whose code only an import may bring in. */
const optionalFolders = [
  'front/builder',
  ...entryPoints()
    .filter(({ name }) => name !== LIBRARY_NAME)
    .map(({ name }) => name.slice(LIBRARY_NAME.length + 1)),
];

function check(passes: boolean, finding: string): void {
  console.log(`${passes ? 'ok  ' : 'FAIL'} ${finding}`);
  if (!passes) process.exitCode = 1;
}

/** Builds an app that keeps the given exports of each entry point, or all of them, and weighs its sources. */
function sourcesKeeping(name: string, imports: [entryPoint: string, names?: string][]): Map<string, number> {
  const main = `out/apps/${name}.ts`;
  const lines = imports.map(([entryPoint, names], index) => {
    const [clause, kept] = names ? [`{ ${names} }`, names] : [`* as entry${index}`, `entry${index}`];
    return `import ${clause} from '${entryPoint}';\nconsole.log(${kept});\n`;
  });
  mkdirSync(join(ROOT, 'out/apps'), { recursive: true });
  writeFileSync(join(ROOT, main), lines.join(''));
  buildApp({ name, main });
  return sizeBySource(name);
}

function sizeOfFolder(sizes: Map<string, number>, folder: string): number {
  return [...sizes]
    .filter(([source]) => source.includes(`projects/${LIBRARY_NAME}/${folder}/`))
    .reduce((sum, [, size]) => sum + size, 0);
}

function printAddedSources(sizes: Map<string, number>, baseline: Map<string, number>): void {
  const added = [...sizes].map(([source, size]) => ({ source, size: size - (baseline.get(source) ?? 0) }));
  const parts = new Map<string, number>();
  for (const { source, size } of added) {
    const part = PART.exec(source)?.[0] ?? 'other';
    parts.set(part, (parts.get(part) ?? 0) + size);
  }
  console.log('Minified bytes added to the bare app, by part:', Object.fromEntries(parts));
  console.log('By source:');
  for (const { source, size } of added.filter(({ size }) => size >= 50).sort((a, b) => b.size - a.size)) {
    console.log(
      String(size).padStart(7),
      source.replace(/^.*\/(bin|projects|node_modules)\/|^(\.\.\/)+/, ''),
    );
  }
}

buildApp({ name: 'bare', main: 'bench/apps/bare.ts' });
buildApp({ name: 'kit', main: 'bench/apps/kit.ts' });

const menuSources = sizeBySource('kit');
if (flags.sources) printAddedSources(menuSources, sizeBySource('bare'));

const added = gzippedSize('kit') - gzippedSize('bare');
check(added <= BUDGET, `A template menu adds ${added} gzipped bytes; the budget is ${BUDGET}.`);

const controlSources = sourcesKeeping(
  'everything',
  entryPoints().map(({ name }) => [name]),
);

function checkLeavesOut(app: string, sources: Map<string, number>, folders: string[]): void {
  for (const folder of folders) {
    const [unused, imported] = [sources, controlSources].map((sizes) => sizeOfFolder(sizes, folder));
    // Finding the code where it is imported shows that its absence elsewhere means something.
    check(unused === 0 && imported > 0, `${app} ships ${unused} of the ${imported} bytes of ${folder}.`);
  }
}

const core: [string, string] = [LIBRARY_NAME, 'ContextMenuModule, ContextMenuService, provideContextMenu'];

checkLeavesOut('A template menu', menuSources, optionalFolders);
checkLeavesOut(
  'An app with fields',
  sourcesKeeping('fields', [core, [`${LIBRARY_NAME}/fields`]]),
  optionalFolders.filter((folder) => folder !== 'fields'),
);
// Only fromKeyedItems returns a builder.
checkLeavesOut(
  'An app with the other adapters',
  sourcesKeeping('adapters', [
    core,
    [`${LIBRARY_NAME}/adapters`, 'fromActions, fromTuples, provideHtmlMenus'],
  ]),
  ['front/builder', 'testing'],
);
