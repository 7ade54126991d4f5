import { expect, test } from '@playwright/test';
import { join } from 'node:path';
import { contentsOf, type App } from '../support/app';
import { GIT_URL, TARBALL, UNPACKED } from '../support/paths';
import { NONCE_MARK } from '../support/servers';

export function install(app: App) {
  const { major, packageManager, isRendered, hasRouter, triesGit } = app.workspace;
  const expectMatchingCdk = async () =>
    expect([await app.majorOf('@angular/core'), await app.majorOf('@angular/cdk')]).toEqual([major, major]);

  test('a new app is made, with no CDK', async () => {
    await app.create();
    expect(await app.read('package.json')).not.toContain('@angular/cdk');
    if (isRendered) {
      await app.edit('src/app/app.routes.server.ts', (text) => text.replace('.Prerender', '.Server'));
      await app.edit('src/app/app.config.ts', (text) =>
        text
          .replace('{ provideClientHydration }', '{ provideClientHydration, withEventReplay }')
          .replace('provideClientHydration()', 'provideClientHydration(withEventReplay())'),
      );
    } else {
      await app.edit('src/index.html', (text) => text.replace('<app-root', `$& ngCspNonce="${NONCE_MARK}"`));
    }
  });

  test('ng add installs the matching CDK, and says what to do next', async () => {
    const { all } = await app.ng(`add "${TARBALL}" --skip-confirmation`);
    expect(all).toContain('<context-menu #menu>');
    await expectMatchingCdk();
    if (!hasRouter) expect(await app.read('pnpm-lock.yaml')).not.toContain('@angular/router@');
  });

  if (triesGit) {
    test('an install from a git URL gives the same package', async () => {
      await app.run('npm uninstall ngx-context-menu-kit');
      await app.run(`npm install "${GIT_URL}"`);
      const installed = await contentsOf(join(app.folder, 'node_modules/ngx-context-menu-kit/dist'));
      expect(installed).toEqual(await contentsOf(join(UNPACKED, 'dist')));
    });
  }

  if (packageManager === 'npm') {
    test("the README's line installs the tarball, and the matching CDK", async () => {
      await app.run('npm uninstall ngx-context-menu-kit @angular/cdk');
      await expect(app.majorOf('@angular/cdk')).rejects.toThrow('ENOENT');
      await app.installAsReadmeSays(TARBALL);
      await expectMatchingCdk();
    });
  }
}
