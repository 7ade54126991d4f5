import type { Rule } from '@angular-devkit/schematics';
import { FORK, ORIGINAL } from '../packages';
import { finish, type InstallOptions } from '../workspace/finish';
import { rootManifest } from '../workspace/manifest';
import { Workspace } from '../workspace/workspace';
import { apisInUse, migrateImports } from './code/imports';
import { analyse } from './code/program';
import { migrateUses } from './code/uses';
import { migrateDependencies } from './dependencies';
import { apiOfFork } from './fork-api';
import { listLeftovers } from './leftovers';
import { migrateStyles } from './styles';
import { migrateTemplates } from './templates/templates';

export function migrate(options: InstallOptions): Rule {
  return (tree, context) => {
    const workspace = new Workspace(tree);
    const manifest = rootManifest(workspace);
    const asFork = analyse(workspace, FORK);
    const forkApi = apiOfFork(workspace, asFork.sources, asFork.program.getTypeChecker());
    const { program, sources } = forkApi === FORK ? asFork : analyse(workspace, forkApi);
    const apis = apisInUse(sources, forkApi);

    const stillImported = new Set(sources.flatMap(migrateImports));
    sources.forEach((source) => migrateUses(source, program.getTypeChecker()));
    migrateTemplates(workspace, sources, program, apis);
    migrateStyles(workspace, apis);
    const unread = listLeftovers(workspace);
    migrateDependencies(workspace, manifest, new Set([...stillImported, ...unread]));

    context.logger.info(
      finish(workspace, context, options)
        ? 'Moved over. Build the app, and try its menus.'
        : `Found nothing to move from ${ORIGINAL} or ${FORK}.`,
    );
  };
}
