import { LIBRARY, OLD_PACKAGES } from '../packages';
import { addCdk } from '../workspace/add-cdk';
import { removeFromList, textOf } from '../workspace/json';
import { dependencySections, findDependency } from '../workspace/manifest';
import type { TextFile } from '../workspace/text-file';
import type { Workspace } from '../workspace/workspace';
import { spanOf } from './code/syntax';

/** Swaps the old packages for this one in every package.json, but keeps those that the app still needs. */
export function migrateDependencies(
  workspace: Workspace,
  root: TextFile,
  stillNeeded: ReadonlySet<string>,
): void {
  const version = textOf(findDependency(root, LIBRARY)?.initializer) ?? '*';
  const isOld = (name?: string): boolean => OLD_PACKAGES.some((old) => old === name);

  for (const manifest of workspace.files(/\/package\.json$/)) {
    for (const section of dependencySections(manifest)) {
      const old = section.filter(({ name }) => isOld(textOf(name)));
      const needed = old.filter(({ name }) => stillNeeded.has(textOf(name) ?? ''));
      const unwanted = old.filter((entry) => !needed.includes(entry));
      needed.forEach((entry) =>
        manifest.note(entry.getStart(), 'Remove this once nothing else here names it.'),
      );

      const successor = !findDependency(manifest, LIBRARY) && unwanted.shift();
      if (successor) {
        manifest.replace(spanOf(successor), `"${LIBRARY}": ${JSON.stringify(version)}`);
      }
      removeFromList(manifest, section, unwanted);
    }
  }
  if (root.changed) {
    addCdk(root);
  }
}
