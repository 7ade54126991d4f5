import { Architect } from '@angular-devkit/architect';
import { WorkspaceNodeModulesArchitectHost } from '@angular-devkit/architect/node/index.js';
import { json, logging, workspaces } from '@angular-devkit/core';
import { NodeJsSyncHost } from '@angular-devkit/core/node/index.js';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const LIBRARY_NAME = 'ngx-context-menu-kit';

const WORKSPACES = join(ROOT, 'out/apps');

// The builder would start a new thread, and load TypeScript there, for each app.
process.env['NG_BUILD_PARALLEL_TS'] = 'false';

export interface App {
  readonly name: string;
  /** Paths from the repository's root. */
  readonly main: string;
  readonly styles?: readonly string[];
  /** Takes the place of `bench/apps/start.ts`. */
  readonly start?: string;
  /** Takes the place of `bench/apps/row-content.ts`. */
  readonly rowContent?: string;
  readonly polyfills?: readonly string[];
  /** Has the app's imports of the main entry point go to `/lazy`. */
  readonly isLazy?: boolean;
}

/** The same page in an app that already has Material and its theme. */
export function inMaterial<T extends App>(app: T): T {
  const styles = [...new Set(['bench/apps/material.css', ...(app.styles ?? [])])];
  return { ...app, name: `${app.name}-in-material`, start: 'bench/apps/start-in-material.ts', styles };
}

/** The folder that holds a built app's page, scripts, styles and source maps. */
export function siteOf(name: string): string {
  return join(WORKSPACES, name, 'dist/browser');
}

/** Those that apps may import. */
export function publicEntryPoints(): string[] {
  return entryPoints()
    .map(({ name }) => name)
    .filter((name) => !name.includes('/private/'));
}

/** Each entry point of the built library by its import name, with its bundle and types. */
export function entryPoints(): { name: string; bundle: string; types: string }[] {
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'dist/package.json'), 'utf8')) as {
    exports: Record<string, { types?: string; default: string }>;
  };
  return Object.entries(exports).flatMap(([subpath, { types, default: bundle }]) =>
    types
      ? {
          name: LIBRARY_NAME + subpath.slice(1),
          bundle: join(ROOT, 'dist', bundle),
          types: join(ROOT, 'dist', types),
        }
      : [],
  );
}

/**
 * Builds an app for production as `ng build` does, in a workspace of its own, against the library in `dist`.
 * The builder runs in this process, as starting it takes longer than a small app does.
 */
export async function buildApp(app: App): Promise<void> {
  const workspace = join(WORKSPACES, app.name);
  mkdirSync(workspace, { recursive: true });
  writeFileSync(join(workspace, 'tsconfig.json'), JSON.stringify(tsconfigFor(app)));
  writeFileSync(join(workspace, 'angular.json'), JSON.stringify(workspaceFor(app, workspace)));
  const logger = new logging.Logger(app.name);
  let log = '';
  logger.subscribe(({ message }) => {
    log += `${message}\n`;
  });
  const run = await (
    await architectOf(workspace)
  ).scheduleTarget({ project: 'app', target: 'build' }, {}, { logger });
  const { success } = await run.lastOutput;
  await run.stop();
  if (!success) throw new Error(`The ${app.name} app did not build:\n${log}`);
}

async function architectOf(folder: string): Promise<Architect> {
  const files = workspaces.createWorkspaceHost(new NodeJsSyncHost());
  const { workspace } = await workspaces.readWorkspace(join(folder, 'angular.json'), files);
  const schemas = new json.schema.CoreSchemaRegistry();
  schemas.addPostTransform(json.schema.transforms.addUndefinedDefaults);
  return new Architect(new WorkspaceNodeModulesArchitectHost(workspace, folder), schemas);
}

function tsconfigFor(app: App): object {
  // TypeScript takes the first path that it can read as a module; the bundler does the same and skips the types.
  const paths = Object.fromEntries(entryPoints().map(({ name, types, bundle }) => [name, [types, bundle]]));
  if (app.isLazy) paths[LIBRARY_NAME] = paths[`${LIBRARY_NAME}/lazy`];
  return {
    extends: join(ROOT, 'tsconfig.json'),
    compilerOptions: { paths, types: [] },
    files: [app.main, app.start ?? [], app.rowContent ?? []].flat().map((file) => join(ROOT, file)),
    include: [],
  };
}

function workspaceFor(app: App, workspace: string): object {
  const locate = (path: string): string => relative(workspace, join(ROOT, path));
  const replacement = (usual: string, other?: string): object[] =>
    other ? [{ replace: locate(usual), with: locate(other) }] : [];
  const options = {
    browser: locate(app.main),
    index: locate('bench/apps/index.html'),
    styles: app.styles?.map(locate),
    polyfills: app.polyfills,
    fileReplacements: [
      ...replacement('bench/apps/start.ts', app.start),
      ...replacement('bench/apps/row-content.ts', app.rowContent),
    ],
    tsConfig: 'tsconfig.json',
    outputPath: 'dist',
    progress: false,
    sourceMap: { scripts: true, styles: false, vendor: true, hidden: true },
  };
  const build = { builder: '@angular/build:application', options };
  return {
    version: 1,
    // The apps share one cache, so that Angular's own packages are linked once.
    cli: { analytics: false, cache: { environment: 'all', path: locate('.angular/apps') } },
    projects: { app: { projectType: 'application', root: '', architect: { build } } },
  };
}
