// Compares each entry point's built typings with its report in api/, or with --update rewrites the report.
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';

interface Manifest {
  name: string;
  types: string;
  exports: Record<string, { types?: string }>;
}

const STAGE = resolve('out/api');
const shouldUpdate = process.argv.includes('--update');
const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as Manifest;

/** Copies the typings with their imports of `private/` made relative, so that the reports hold what those declare. */
function copyTypings(folder: string): void {
  cpSync('dist/types', folder, { recursive: true });
  for (const name of readdirSync('dist/types')) {
    const typings = readFileSync(join(folder, name), 'utf8');
    writeFileSync(join(folder, name), typings.replace(/'([\w-]+)\/private\/(\w+)'/g, "'./$1-private-$2.js'"));
  }
}

/** The other entry points must find the main one as a package, or their reports would each repeat it. */
function stageTypings(): void {
  rmSync(STAGE, { recursive: true, force: true });
  const asPackage = join(STAGE, 'node_modules', manifest.name);
  copyTypings(STAGE);
  copyTypings(asPackage);
  cpSync(join(asPackage, basename(manifest.types)), join(asPackage, 'index.d.ts'));
  const describe = (folder: string, name: string): void =>
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ name, version: '0.0.0' }));
  describe(STAGE, manifest.name);
  describe(asPackage, manifest.name);
}

/** `/lazy` is held to the main entry point's report, and never rewrites it. */
function isCurrent(typings: string): boolean {
  const isLazy = typings.endsWith('-lazy.d.ts');
  const updates = shouldUpdate && !isLazy;
  // A report names its file.
  const entry = join(STAGE, basename(isLazy ? manifest.types : typings));
  if (isLazy) cpSync(join(STAGE, basename(typings)), entry);
  const silent = { logLevel: ExtractorLogLevel.None };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(STAGE, 'package.json'),
    configObject: {
      projectFolder: STAGE,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [entry],
          compilerOptions: {
            strict: true,
            skipLibCheck: true,
            target: 'ES2022',
            module: 'preserve',
            types: [],
          },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: basename(entry, '.d.ts'),
        reportFolder: resolve('api'),
        reportTempFolder: STAGE,
        // A type that an export needs is part of the API, whether or not it has a name there.
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } },
        extractorMessageReporting: {
          default: silent,
          'ae-forgotten-export': { ...silent, addToApiReportFile: true },
        },
        tsdocMessageReporting: { default: silent },
      },
    },
  });
  return Extractor.invoke(config, { localBuild: updates, printApiReportDiff: !updates }).succeeded;
}

stageTypings();
const results = Object.entries(manifest.exports)
  .filter(([subpath]) => !subpath.startsWith('./private/'))
  .flatMap(([, { types }]) => (types ? isCurrent(types) : []));
if (results.includes(false)) {
  console.error('The public API differs from api/. If that is meant, run `npm run api:update` and commit.');
  process.exitCode = 1;
}
