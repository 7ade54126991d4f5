import { type Rule, schematic } from '@angular-devkit/schematics';
import { findApps } from '../add-theme/apps';
import { hasTheme } from '../add-theme/global-styles';
import { findUiLibrary, type Theme } from '../add-theme/themes';
import { LIBRARY, OLD_PACKAGES } from '../packages';
import { addCdk } from '../workspace/add-cdk';
import { finish, type InstallOptions } from '../workspace/finish';
import { findDependency, rootManifest } from '../workspace/manifest';
import { Workspace } from '../workspace/workspace';

const FIRST_MENU = `${LIBRARY} is ready. It needs no provider and no stylesheet.
Add ContextMenuModule from '${LIBRARY}/lazy' to a component's imports, and this to its template:

  <p [contextMenu]="menu" tabindex="0">Right-click me</p>
  <context-menu #menu>
    <ng-template contextMenuItem>Hello</ng-template>
  </context-menu>
`;

interface AddOptions extends InstallOptions {
  theme?: Theme | 'auto' | 'none';
  project?: string;
}

export function ngAdd(options: AddOptions): Rule {
  return (tree, context) => {
    const workspace = new Workspace(tree);
    const manifest = rootManifest(workspace);
    const { theme: asked, project } = options;
    const apps = findApps(workspace, project);
    addCdk(manifest);
    finish(workspace, context, options);

    const old = OLD_PACKAGES.find((name) => findDependency(manifest, name));
    context.logger.info(
      old ? `This app uses ${old}. To move it over, run:\n\n  ng generate ${LIBRARY}:migrate\n` : FIRST_MENU,
    );

    if (asked === 'none') return;
    if (asked && asked !== 'auto') return schematic('add-theme', { theme: asked, project, accepted: true });
    const found = findUiLibrary(manifest);
    if (!found) return;
    const { theme, title } = found;
    if (asked === 'auto') return schematic('add-theme', { theme, project, accepted: true });
    if (apps.length && apps.every((app) => hasTheme(workspace, app))) return;
    context.logger.info(`This app uses ${title}, and the menu has a theme to match.`);
    return schematic('add-theme', { theme, project });
  };
}
