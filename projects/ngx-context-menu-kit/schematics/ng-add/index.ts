import { type Rule, schematic } from '@angular-devkit/schematics';
import { findGlobalStyles, hasTheme } from '../add-theme/global-styles';
import { findThemes, type Theme, THEMES } from '../add-theme/themes';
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

export function ngAdd(options: InstallOptions & { theme?: Theme | 'auto' | 'none' }): Rule {
  return (tree, context) => {
    const workspace = new Workspace(tree);
    const manifest = rootManifest(workspace);
    addCdk(manifest);
    finish(workspace, context, options);

    const old = OLD_PACKAGES.find((name) => findDependency(manifest, name));
    context.logger.info(
      old ? `This app uses ${old}. To move it over, run:\n\n  ng generate ${LIBRARY}:migrate\n` : FIRST_MENU,
    );

    const asked = options.theme;
    const [found] = findThemes(manifest);
    const theme = asked === 'auto' || !asked ? found : asked;
    if (!theme || theme === 'none') return;
    if (asked) return schematic('add-theme', { theme, accepted: true });
    const apps = findGlobalStyles(workspace);
    if (apps.length && apps.every((app) => hasTheme(workspace, app))) return;
    context.logger.info(`This app uses ${THEMES[theme].title}, and the menu has a theme to match.`);
    return schematic('add-theme', { theme });
  };
}
