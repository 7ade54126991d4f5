import type { SchematicContext } from '@angular-devkit/schematics';
import { NodePackageInstallTask } from '@angular-devkit/schematics/tasks';
import type { Workspace } from './workspace';

export interface InstallOptions {
  skipInstall?: boolean;
}

/**
 * Saves the changes, installs if package.json is among them, and lists what is left to the user.
 * Returns whether anything changed.
 */
export function finish(workspace: Workspace, context: SchematicContext, options: InstallOptions): boolean {
  const saved = workspace.save();
  if (!options.skipInstall && saved.some(({ path }) => path === '/package.json')) {
    context.addTask(new NodePackageInstallTask());
  }
  const notes = workspace.notes();
  if (notes.length) {
    context.logger.warn(['Left for you to change:', ...notes].join('\n  '));
  }
  return saved.length > 0;
}
