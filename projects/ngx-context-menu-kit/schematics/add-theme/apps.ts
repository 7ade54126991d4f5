import { SchematicsException } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { parseJson, propertiesOf, propertyOf, textOf } from '../workspace/json';
import type { TextFile } from '../workspace/text-file';
import type { Workspace } from '../workspace/workspace';

/** Angular's own builders, and those of Nx and of others that wrap them. */
const ANGULAR_BUILDER = /angular|ngx-|analog/;

/** An Angular application of the workspace. */
export interface App {
  name: string;
  /** The global stylesheets that every page loads, from the workspace's root. */
  styles: string[];
  /** The file that describes the app, and the place in it where its styles go. */
  config: TextFile;
  position: number;
}

/** Reads `angular.json`, and the `project.json` files of Nx. With a name, it gives that app or throws. */
export function findApps(workspace: Workspace, name?: string): App[] {
  const apps = [...cliApps(workspace), ...nxApps(workspace)];
  if (name === undefined) return apps;
  const named = apps.filter((app) => app.name === name);
  if (named.length) return named;
  const choices = apps.length ? ` Choose from: ${apps.map((app) => app.name).join(', ')}.` : '';
  throw new SchematicsException(`--project: there is no Angular application named "${name}".${choices}`);
}

function cliApps(workspace: Workspace): App[] {
  return workspace.files(/^\/angular\.json$/).flatMap((config) =>
    propertiesOf(valueAt(parseJson(config), 'projects'))
      .filter(({ initializer }) => isApplication(initializer))
      .map(({ name, initializer: project }) => {
        const styles = valueAt(buildTargetOf(project), 'options', 'styles');
        const position = (styles ?? project).getStart();
        return { name: textOf(name) ?? '', styles: pathsIn(styles), config, position };
      }),
  );
}

function nxApps(workspace: Workspace): App[] {
  const nx = workspace.file('/nx.json');
  const allDefaults = nx && valueAt(parseJson(nx), 'targetDefaults');
  return workspace.files(/\/project\.json$/).flatMap((config) => {
    const project = parseJson(config);
    if (!project || !isApplication(project)) return [];
    const folder = posix.dirname(config.path);
    const target = buildTargetOf(project);
    const ownExecutor = textOf(valueAt(target, 'executor'));
    // Nx takes the defaults of a target's executor if there are any, and else those of its name.
    const defaults = valueAt(allDefaults, ownExecutor ?? 'build') ?? valueAt(allDefaults, 'build');
    const executor = ownExecutor ?? textOf(valueAt(defaults, 'executor'));
    const ownStyles = valueAt(target, 'options', 'styles');
    const styles = ownStyles ?? valueAt(defaults, 'options', 'styles');
    const isBuiltByAngular = executor ? ANGULAR_BUILDER.test(executor) : !!ownStyles;
    if (!isBuiltByAngular && !isCompiledByAngular(workspace, folder)) return [];

    const name = textOf(valueAt(project, 'name')) ?? posix.basename(folder);
    const paths = pathsIn(styles).map((path) => expandTokens(path, name, folder));
    return { name, styles: paths, config, position: (ownStyles ?? project).getStart() };
  });
}

/** Nx lets a project leave its type out. Only an application's build has `styles`. */
function isApplication(project: ts.Node): boolean {
  const type = textOf(valueAt(project, 'projectType'));
  return type ? type === 'application' : !!valueAt(buildTargetOf(project), 'options', 'styles');
}

function buildTargetOf(project: ts.Node): ts.Node | undefined {
  return valueAt(project, 'architect', 'build') ?? valueAt(project, 'targets', 'build');
}

/** An app that Vite or Rspack builds has no executor of Angular's. */
function isCompiledByAngular(workspace: Workspace, folder: string): boolean {
  return ['tsconfig.json', 'tsconfig.app.json'].some((name) => {
    const tsconfig = workspace.file(posix.join(folder, name));
    return !!tsconfig && !!valueAt(parseJson(tsconfig), 'angularCompilerOptions');
  });
}

function pathsIn(styles: ts.Node | undefined): string[] {
  const entries = styles && ts.isArrayLiteralExpression(styles) ? styles.elements : [];
  return entries
    .filter((entry) => valueAt(entry, 'inject')?.kind !== ts.SyntaxKind.FalseKeyword)
    .flatMap((entry) => textOf(valueAt(entry, 'input') ?? entry) ?? [])
    .map((path) => path.replaceAll('\\', '/'));
}

function expandTokens(path: string, name: string, folder: string): string {
  const expanded = path
    .replaceAll('{workspaceRoot}', '.')
    .replaceAll('{projectRoot}', () => `.${folder}`)
    .replaceAll('{projectName}', () => name);
  return posix.normalize(expanded);
}

function valueAt(node: ts.Node | undefined, ...names: string[]): ts.Node | undefined {
  return names.reduce((inner, name) => propertyOf(inner, name)?.initializer, node);
}
