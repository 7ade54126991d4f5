import type { Rule } from '@angular-devkit/schematics';
import { findApps } from './apps';
import { addImport, hasTheme } from './global-styles';
import type { Theme } from './themes';
import { LIBRARY } from '../packages';
import { finish } from '../workspace/finish';
import { Workspace } from '../workspace/workspace';

export interface ThemeOptions {
  theme: Theme;
  project?: string;
  /** The answer to the question. With no terminal there is none. */
  accepted?: boolean;
}

/** A schematic of its own, as only then is its question asked of just the apps that it concerns. */
export function addTheme({ theme, project, accepted }: ThemeOptions): Rule {
  return (tree, context) => {
    const { logger } = context;
    if (!accepted) return logger.info(`To add that look later, run this again with --theme=${theme}.`);
    const workspace = new Workspace(tree);
    const imported = `${LIBRARY}/themes/${theme}.css`;
    const apps = findApps(workspace, project);
    if (!apps.length) logger.warn(`Found no application. Import '${imported}' in a global stylesheet.`);
    for (const app of apps) {
      if (hasTheme(workspace, app))
        logger.info(`${app.styles.join(' and ')}: a menu theme is there already.`);
      else addImport(workspace, app, imported);
    }
    finish(workspace, context, {});
  };
}
