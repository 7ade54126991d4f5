// An app's minifier may not rename a property, so this gives the internal ones short names in the built bundles.
import { buildSync } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { internalNames, namesForLinker } from './internal-names';
import { nodesInCode, propertiesIn } from './property-names';

const LIBRARY = 'projects/ngx-context-menu-kit';
const BUNDLES = 'dist/fesm2022';
/** The commonest letters of minified code come first, as they compress best. */
const LETTERS = 'etnirsoalcudhpfmgvbwyxkzjq';

const pathsIn = (folder: string): string[] => readdirSync(folder).map((name) => join(folder, name));

function shortNames(): string[] {
  const rarity = ([first, second]: string): number => LETTERS.indexOf(first) + LETTERS.indexOf(second);
  const pairs = [...LETTERS].flatMap((first) => [...LETTERS].map((second) => first + second));
  return [
    ...LETTERS,
    ...LETTERS.toUpperCase(),
    ...pairs.sort((first, second) => rarity(first) - rarity(second)),
  ];
}

function libraryProgram(): ts.Program {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, resolve());
  const entries = pathsIn(LIBRARY).map((folder) => join(folder, 'public-api.ts'));
  return ts.createProgram(entries.filter(ts.sys.fileExists), { ...options, baseUrl: resolve(), types: [] });
}

const api = pathsIn('api').flatMap((report) =>
  nodesInCode(readFileSync(report, 'utf8').split(/^```\w*/m)[1]),
);
const bundles = pathsIn(BUNDLES).filter((path) => path.endsWith('.mjs'));
const built = bundles.flatMap((bundle) => nodesInCode(readFileSync(bundle, 'utf8')));
const uses = new Map<string, number>();
for (const name of propertiesIn(built)) uses.set(name, (uses.get(name) ?? 0) + 1);

const linked = namesForLinker(built);
const long = internalNames(libraryProgram(), api)
  .filter((name) => !linked.has(name))
  .sort((first, second) => (uses.get(second) ?? 0) - (uses.get(first) ?? 0));
const short = shortNames().filter((name) => !uses.has(name));

buildSync({
  entryPoints: bundles,
  outdir: BUNDLES,
  outExtension: { '.js': '.mjs' },
  allowOverwrite: true,
  // The linker looks for `ɵ` as it is.
  charset: 'utf8',
  sourcemap: true,
  tsconfigRaw: {},
  mangleProps: new RegExp(`^(${long.join('|')})$`),
  mangleCache: Object.fromEntries(long.map((name, index) => [name, short[index]])),
});
