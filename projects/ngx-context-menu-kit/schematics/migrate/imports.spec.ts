import { FORK, migrate } from '../test-support/run';

const KIT = 'ngx-context-menu-kit';
const manifest = (dependencies: object) => JSON.stringify({ dependencies }, null, 2);

describe('migrating imports', () => {
  it.each([
    `import { ContextMenuModule } from 'ngx-contextmenu';`,
    `import { ContextMenuService as Menus } from "ngx-contextmenu/lib/contextMenu.service"`,
    `import { CONTEXT_MENU_OPTIONS } from '../node_modules/ngx-contextmenu/lib/contextMenu.tokens';`,
    `import type { IContextMenuClickEvent } from 'ngx-contextmenu';`,
    `import * as menus from 'ngx-contextmenu'; menus.ContextMenuModule;`,
    `export { ContextMenuComponent } from 'ngx-contextmenu';`,
    `export * from '${FORK}';`,
    `const lazy = import('ngx-contextmenu');`,
    `let menu: import('${FORK}').ContextMenuComponent;`,
  ])('rewrites %s', async (line) => {
    const result = await migrate({ 'a.ts': line });
    expect(result.text('a.ts')).toBe(line.replace(/(?<=["'])[^"' ]*ngx-contextmenu[^"']*/, KIT));
    expect(result.notes).toEqual([]);
  });

  it('leaves comments, the CSS class, other packages and installed code alone', async () => {
    const text = `// import { A } from 'ngx-contextmenu';
      import { B } from 'ngx-contextmenu-extras';
      import { C } from './ngx-contextmenu';
      element.classList.add('ngx-contextmenu');`;
    const old = `import { ContextMenuModule } from 'ngx-contextmenu';`;
    const result = await migrate({ 'a.ts': text, 'node_modules/x/a.ts': old, 'dist/a.d.ts': old });
    expect(['a.ts', 'node_modules/x/a.ts', 'dist/a.d.ts'].map(result.text)).toEqual([text, old, old]);
    expect(result.notes).toEqual([]);
    expect(result.log).toContain('Found nothing to move');
  });

  it('keeps a name that has no counterpart with its package, and lists both', async () => {
    const result = await migrate({
      'package.json': manifest({ [KIT]: '^1.0.0', 'ngx-contextmenu': '^6.0.0' }),
      'a.ts': `import { ContextMenuModule, MouseLocation, ContextMenuService } from 'ngx-contextmenu';\r\n`,
    });
    expect(result.text('a.ts')).toBe(
      `import { ContextMenuModule, ContextMenuService } from '${KIT}';\r\nimport { MouseLocation } from 'ngx-contextmenu';\r\n`,
    );
    expect(result.text('package.json')).toContain('"ngx-contextmenu"');
    expect(result.notes).toEqual([
      `a.ts:2: ${KIT} does not export \`MouseLocation\`.`,
      'package.json:4: Remove this once nothing else here names it.',
    ]);
  });

  it.each([
    ['a.ts', `import * as menus from 'ngx-contextmenu';\nlet link: menus.MouseLocation;`],
    ['a.ts', `\njest.mock('ngx-contextmenu');`],
    [
      'a.ts',
      `import { ContextMenuComponent as M } from 'ngx-contextmenu';\nclass A extends M { constructor(a) { super(a) } }`,
    ],
    ['a.js', `\nconst menus = require('ngx-contextmenu');`],
    ['jest.config.js', `\nmodule.exports = { transformIgnorePatterns: ['${FORK}'] };`],
    [
      'a.ts',
      `import { ContextMenuService } from 'ngx-contextmenu';\n(s: ContextMenuService) => s.isLeafMenu();`,
    ],
  ])('lists line 2 of %s: %s', async (path, text) => {
    const result = await migrate({ [path]: text });
    expect(result.notes).toEqual([expect.stringContaining(`${path}:2: `)]);
  });
});

describe('migrating the dependency', () => {
  const cdk = { '@angular/cdk': '^21.0.0' };

  it.each([
    [{ [FORK]: '1', ...cdk, [KIT]: '1' }],
    [{ ...cdk, 'ngx-contextmenu': '1', [FORK]: '1', [KIT]: '1' }],
    [{ ...cdk, [KIT]: '1', 'ngx-contextmenu': '1', [FORK]: '1' }],
  ])('takes the old packages out of %j, and installs', async (dependencies) => {
    const result = await migrate({ 'package.json': manifest(dependencies) });
    expect(result.text('package.json')).toBe(manifest({ ...cdk, [KIT]: '1' }));
    expect(result.tasks).toEqual(['node-package']);
  });

  it("swaps a workspace library's peer dependency", async () => {
    const result = await migrate({
      'package.json': manifest({ [KIT]: '^1.2.0' }),
      'projects/ui/package.json': `{ "peerDependencies": { "${FORK}": "^21" } }`,
    });
    expect(result.text('projects/ui/package.json')).toBe(`{ "peerDependencies": { "${KIT}": "^1.2.0" } }`);
  });
});
