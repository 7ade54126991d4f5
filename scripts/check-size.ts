/** Holds the size budgets, and proves that an app ships none of the optional code that it does not import. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { type App, buildApp, inMaterial, LIBRARY_NAME, publicEntryPoints, ROOT } from './size/build-app';
import { printAddedSources, sizeOfFolder } from './size/sources';
import { firstLoadFiles, firstLoadSize, gzippedSize, sizeBySource } from './size/weigh';

/**
 * Gzipped bytes that a template menu may add. Each is about 10% over its size, since a budget is there to catch an
 * accident, such as the engine in the first load.
 */
const BUDGETS = {
  main: 70_000,
  lazyFirstLoad: 17_900,
  lazyTotal: 74_000,
  lazyFirstLoadInMaterial: 12_700,
  withShortcuts: 5_200,
  withSearch: 4_100,
  withSheet: 3_250,
  withHorizontalSections: 1_200,
  withAlternates: 1_850,
  actions: 4_650,
  router: 1_050,
};

const { values: flags } = parseArgs({ options: { sources: { type: 'boolean' } } });

const FEATURES = {
  withShortcuts: 'features/shortcuts',
  withSearch: 'features/search',
  withSheet: 'features/sheet',
  withHorizontalSections: 'features/horizontal',
  withAlternates: 'features/alternates',
};

const BARE: App = { name: 'bare', main: 'bench/apps/bare.ts' };
const KIT: App = { name: 'kit', main: 'bench/apps/kit.ts' };
const LAZY: App = { ...KIT, name: 'kit-lazy', isLazy: true };

/** The folders of the library whose code only an import may bring in. */
const optionalFolders = [
  'builder',
  ...publicEntryPoints()
    .filter((name) => name !== LIBRARY_NAME)
    .map((name) => name.slice(LIBRARY_NAME.length + 1)),
];

function check(passes: boolean, finding: string): void {
  console.log(`${passes ? 'ok  ' : 'FAIL'} ${finding}`);
  if (!passes) process.exitCode = 1;
}

/** Builds an app that keeps the given exports of each entry point, or all of them, and weighs its sources. */
async function sourcesKeeping(
  name: string,
  imports: [entryPoint: string, names?: string][],
): Promise<Map<string, number>> {
  const main = `out/apps/${name}.ts`;
  const lines = imports.map(([entryPoint, names], index) => {
    const [clause, kept] = names ? [`{ ${names} }`, names] : [`* as entry${index}`, `entry${index}`];
    return `import ${clause} from '${entryPoint}';\nconsole.log(${kept});\n`;
  });
  mkdirSync(join(ROOT, 'out/apps'), { recursive: true });
  writeFileSync(join(ROOT, main), lines.join(''));
  await buildApp({ name, main });
  return sizeBySource(name);
}

function checkBudget(
  title: string,
  weigh: (app: string) => number,
  app: Pick<App, 'name'>,
  baseline: Pick<App, 'name'>,
  budget: number,
): void {
  const added = weigh(app.name) - weigh(baseline.name);
  check(added <= budget, `${title}: ${added} gzipped bytes; the budget is ${budget}.`);
}

const firstLoadSources = ({ name }: Pick<App, 'name'>): Map<string, number> =>
  sizeBySource(name, firstLoadFiles(name));

for (const app of [BARE, KIT, LAZY, inMaterial(BARE), inMaterial(LAZY)]) await buildApp(app);

const menuSources = sizeBySource(KIT.name);
if (flags.sources) {
  printAddedSources('The main entry point', menuSources, sizeBySource(BARE.name));
  printAddedSources(
    '/lazy at first load, in Material',
    firstLoadSources(inMaterial(LAZY)),
    sizeBySource(inMaterial(BARE).name),
  );
}

checkBudget('The main entry point', gzippedSize, KIT, BARE, BUDGETS.main);
checkBudget('/lazy, first load', firstLoadSize, LAZY, BARE, BUDGETS.lazyFirstLoad);
checkBudget('/lazy, total', gzippedSize, LAZY, BARE, BUDGETS.lazyTotal);
checkBudget(
  '/lazy, first load in Material',
  firstLoadSize,
  inMaterial(LAZY),
  inMaterial(BARE),
  BUDGETS.lazyFirstLoadInMaterial,
);

const [early, whole] = [firstLoadSources(LAZY), sizeBySource(LAZY.name)].map((sizes) =>
  sizeOfFolder(sizes, 'engine'),
);
check(early === 0 && whole > 0, `/lazy ships ${early} of the ${whole} bytes of the engine at first load.`);

/** Builds the template menu with one feature provided, or with none. The router's app has the router already. */
async function withFeature(entryPoint: 'features' | 'router', feature = ''): Promise<App> {
  const name = `${entryPoint}-${feature || 'none'}`;
  const start = `out/apps/start-${name}.ts`;
  const router = entryPoint === 'router' ? 'provideRouter([]), ' : '';
  writeFileSync(
    join(ROOT, start),
    `import type { Type } from '@angular/core';
    import { bootstrapApplication } from '@angular/platform-browser';
    import { provideRouter } from '@angular/router';
    import { provideContextMenu } from '${LIBRARY_NAME}';
    import { ${feature} } from '${LIBRARY_NAME}/${entryPoint}';
    export const start = (page: Type<unknown>) =>
      bootstrapApplication(page, { providers: [${router}provideContextMenu({}, ${feature && `${feature}()`})] });`,
  );
  const app = { ...KIT, name, start };
  await buildApp(app);
  return app;
}

const featureless = await withFeature('features');
for (const [feature, folder] of Object.entries(FEATURES)) {
  const app = await withFeature('features', feature);
  checkBudget(`${feature}()`, gzippedSize, app, featureless, BUDGETS[feature as keyof typeof FEATURES]);
  const sources = sizeBySource(app.name);
  const shipped = Object.values(FEATURES).filter((other) => sizeOfFolder(sources, other));
  check(shipped.join() === folder, `${feature}() ships the code of ${shipped.join(' and ')} alone.`);
}
checkBudget(
  'withRouter()',
  gzippedSize,
  await withFeature('router', 'withRouter'),
  await withFeature('router'),
  BUDGETS.router,
);

const actions = `${LIBRARY_NAME}/actions`;
const core: [string, string] = [LIBRARY_NAME, 'ContextMenuModule, ContextMenuService, provideContextMenu'];
const fieldSources = await sourcesKeeping('fields', [core, [`${LIBRARY_NAME}/fields`]]);
await sourcesKeeping('fields-and-actions', [
  core,
  [`${LIBRARY_NAME}/fields`],
  [actions, 'injectContextMenuActions, contextMenuToken, ContextMenuIconDirective'],
]);
checkBudget('/actions', gzippedSize, { name: 'fields-and-actions' }, { name: 'fields' }, BUDGETS.actions);
const overlayIn = (sources: Map<string, number>): number =>
  [...sources.keys()].filter((source) => /cdk\/overlay|kit\/engine\//.test(source)).length;
const overlayFiles = overlayIn(await sourcesKeeping('actions', [[actions]]));
check(
  !overlayFiles && overlayIn(menuSources) > 0,
  `/actions alone ships ${overlayFiles} files of the overlay and the engine.`,
);

// `/adapters` brings `/lazy` itself, so that `provideHtmlMenus()` needs no other import.
const optional = ['adapters', 'fields', 'actions', 'features', 'router'];
const besideLazy = await sourcesKeeping(
  'beside-lazy',
  optional.map((name) => [`${LIBRARY_NAME}/${name}`]),
);
const earlyFiles = overlayIn(firstLoadSources({ name: 'beside-lazy' }));
check(
  !earlyFiles && overlayIn(besideLazy) > 0,
  `/lazy with every optional entry point has ${earlyFiles} files of the overlay and the engine at first load.`,
);

const controlSources = await sourcesKeeping(
  'everything',
  publicEntryPoints().map((name) => [name]),
);

function checkLeavesOut(app: string, sources: Map<string, number>, folders: string[]): void {
  for (const folder of folders) {
    const [unused, imported] = [sources, controlSources].map((sizes) => sizeOfFolder(sizes, folder));
    // Finding the code where it is imported shows that its absence elsewhere means something.
    check(unused === 0 && imported > 0, `${app} ships ${unused} of the ${imported} bytes of ${folder}.`);
  }
}

checkLeavesOut('A template menu', menuSources, optionalFolders);
checkLeavesOut(
  'An app with fields',
  fieldSources,
  optionalFolders.filter((folder) => folder !== 'fields'),
);
// Only fromKeyedItems returns a builder.
checkLeavesOut(
  'An app with the other adapters',
  await sourcesKeeping('adapters', [
    core,
    [`${LIBRARY_NAME}/adapters`, 'fromActions, fromTuples, provideHtmlMenus'],
  ]),
  ['builder', 'testing'],
);
