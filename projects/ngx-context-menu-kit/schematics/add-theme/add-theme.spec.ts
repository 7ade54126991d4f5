import { type Files, run } from '../test-support/run';

const importOf = (theme: string) => `@import 'ngx-context-menu-kit/themes/${theme}.css'`;
const IMPORT = importOf('material');

const project = (...styles: unknown[]) => ({
  projectType: 'application',
  architect: { build: { options: { styles } } },
});
const app = (styles: unknown[], dependencies: object = { '@angular/material': '^21.0.0' }): Files => ({
  'package.json': JSON.stringify({ dependencies: { '@angular/cdk': '^21.0.0', ...dependencies } }),
  'angular.json': JSON.stringify({ projects: { app: project(...styles), lib: { projectType: 'library' } } }),
});

/** Also checks that a second run changes nothing. */
async function add(files: Files, theme: string | null = 'auto', project?: string) {
  const options = { theme: theme ?? undefined, project };
  const first = await run('ng-add', files, options);
  expect((await run('ng-add', first.bytes, options)).bytes).toEqual(first.bytes);
  return first;
}

it.each([
  [{ '@angular/material': '^21.0.0' }, 'auto', 'material'],
  [{ primeng: '21.1.0' }, 'auto', 'primeng'],
  [{ '@openng/optimus-ui': '^1.0.0' }, 'auto', 'primeng'],
  [{ '@spartan-ng/brain': '0.0.1' }, 'auto', 'shadcn'],
  [{ bootstrap: '~3.4.1' }, 'auto', 'bootstrap3'],
  [{ bootstrap: '^5.3.3' }, 'auto', ''],
  [{ primeng: '21.1.0' }, 'none', ''],
  [{ primeng: '21.1.0' }, 'shadcn', 'shadcn'],
])('with %j, --theme=%s imports "%s"', async (dependencies, flag, theme) => {
  const result = await add({ ...app(['a.css'], dependencies), 'a.css': '' }, flag);
  expect(result.text('a.css')).toBe(theme && `${importOf(theme)};\n`);
});

it('with no flag and nobody to ask, only offers the theme', async () => {
  const result = await add({ ...app(['a.css']), 'a.css': '' }, null);
  expect(result.text('a.css')).toBe('');
  expect(result.log).toMatch(/uses Angular Material[^]*--theme=material/);
});

it.each([
  ['a.css', 'p {}\r\n', `${IMPORT};\r\np {}\r\n`],
  [
    'a.css',
    '\uFEFF@charset "utf-8";\n@layer a, b;\n@import "x";',
    `\uFEFF@charset "utf-8";\n@layer a, b;\n${IMPORT};\n@import "x";`,
  ],
  ['a.css', `/* ${IMPORT}; */`, `/* ${IMPORT}; */\n${IMPORT};`],
  ['a.scss', '@use "x" with ($a: "{");\n// End', `@use "x" with ($a: "{");\n// End\n${IMPORT};\n`],
  ['a.sass', 'p\n  color: red\n', `p\n  color: red\n${IMPORT}\n`],
  ['a.less', 'p { background: url(//x/y) }\n', `p { background: url(//x/y) }\n${IMPORT};\n`],
  ['a.css', `${importOf('primeng')};`, `${importOf('primeng')};`],
])('%s: %j', async (path, before, after) => {
  const styles = ['@angular/material/x.css', { input: 'late.css', inject: false }, { input: `./${path}` }];
  const result = await add({ ...app(styles), 'late.css': '', [path]: before });
  expect(result.bytes[path].toString()).toBe(after);
});

it.each([
  ['a.styl', 'p'],
  ['a.scss', 'p {'],
  ['a.scss', '/* Open'],
  ['a.scss', '@use "x"'],
  ['node_modules/x/a.css', ''],
])('names %s, holding %j, and leaves it whole', async (path, text) => {
  const result = await add({ ...app([path]), [path]: text });
  expect(result.text(path)).toBe(text);
  expect(result.notes).toEqual([
    expect.stringContaining(`${path} cannot be edited. Add "ngx-context-menu-kit/themes/material.css"`),
  ]);
});

it('serves the apps of an Nx workspace, and a shared stylesheet once', async () => {
  const json = JSON.stringify({ projectType: 'application', targets: project('shared.css').architect });
  const { 'package.json': manifest } = app([]);
  const result = await add({
    'package.json': manifest,
    'a/project.json': json,
    'b/project.json': json,
    'shared.css': '',
  });
  expect(result.text('shared.css')).toBe(`${IMPORT};\n`);
});

describe("a stylesheet that is not the app's own is left whole", () => {
  const FOREIGN = [
    ['src/bootstrap.min.css', 'p{}'],
    ['src/vendor/grid.css', 'p {}'],
    ['src/bootstrap.css', '@charset "UTF-8";\n/*!\n * Bootstrap\n */'],
    ['src/output.css', 'p {}\n/*# sourceMappingURL=output.css.map */'],
    ['src/assets/admin/styles.css', '/*! Admin template */'],
  ];

  it.each(FOREIGN)('%s, listed first', async (path, text) => {
    const result = await add({ ...app([path, 'src/app.css']), [path]: text, 'src/app.css': '' });
    expect([result.text(path), result.text('src/app.css')]).toEqual([text, `${IMPORT};\n`]);
  });

  it.each(FOREIGN)('%s, listed alone', async (path, text) => {
    const result = await add({ ...app([path]), [path]: text });
    expect(result.text(path)).toBe(text);
    expect(result.notes).toEqual([expect.stringContaining(`Add "ngx-context-menu-kit/themes/material.css"`)]);
  });

  it('one with no mark yields to styles.css, which may have a banner', async () => {
    const sheets = { 'src/reset.css': '', 'src/styles.css': '/*! Ours */' };
    const result = await add({ ...app(['src/reset.css', 'src\\styles.css']), ...sheets });
    expect([result.text('src/reset.css'), result.text('src/styles.css')]).toEqual([
      '',
      `/*! Ours */\n${IMPORT};`,
    ]);
  });
});

describe('in an Nx workspace', () => {
  const ANGULAR = '@angular/build:application';
  const nxApp = (name: string, executor?: string, styles?: string[]): Files => ({
    [`apps/${name}/project.json`]: JSON.stringify({
      name,
      projectType: 'application',
      targets: { build: { executor, options: { styles } } },
    }),
    [`apps/${name}/src/styles.css`]: '',
  });
  const manifest = { 'package.json': app([])['package.json'] };

  it('apps of other frameworks are left alone, and are not mentioned', async () => {
    const result = await add({
      ...manifest,
      ...nxApp('shop', '@nx/angular:application', ['apps/shop/src/styles.css']),
      ...nxApp('react', '@nx/webpack:webpack', ['apps/react/src/styles.css']),
      ...nxApp('vue'),
    });
    const sheets = ['shop', 'react', 'vue'].map((name) => result.text(`apps/${name}/src/styles.css`));
    expect(sheets).toEqual([`${IMPORT};\n`, '', '']);
    expect(result.notes).toEqual([]);
  });

  it('an Angular app that another tool builds is told what to add', async () => {
    const tsconfig = { 'apps/shop/tsconfig.json': '{ "angularCompilerOptions": {} }' };
    const result = await add({ ...manifest, ...nxApp('shop', '@nx/vite:build'), ...tsconfig });
    expect(result.notes).toEqual([expect.stringContaining('apps/shop/project.json:1: This app has no')]);
  });

  it.each([
    '{projectRoot}/src/styles.css',
    '{workspaceRoot}/{projectRoot}/src/styles.css',
    'apps/{projectName}/src/styles.css',
  ])('%s is followed', async (path) => {
    const result = await add({ ...manifest, ...nxApp('shop', ANGULAR, [path]) });
    expect(result.text('apps/shop/src/styles.css')).toBe(`${IMPORT};\n`);
  });

  it.each([ANGULAR, 'build'])('the targetDefaults of "%s" count', async (key) => {
    const targetDefaults = { [key]: { options: { styles: ['{projectRoot}/src/styles.css'] } } };
    const nx = { 'nx.json': JSON.stringify({ targetDefaults }) };
    const result = await add({ ...manifest, ...nx, ...nxApp('shop', ANGULAR), ...nxApp('vue') });
    const sheets = ['shop', 'vue'].map((name) => result.text(`apps/${name}/src/styles.css`));
    expect(sheets).toEqual([`${IMPORT};\n`, '']);
  });

  it('an app need not say its type', async () => {
    const targets = { build: { executor: ANGULAR, options: { styles: ['a/a.css'] } } };
    const result = await add({ ...manifest, 'a/project.json': JSON.stringify({ targets }), 'a/a.css': '' });
    expect(result.text('a/a.css')).toBe(`${IMPORT};\n`);
  });

  it('--project names one app', async () => {
    const styles = ['{projectRoot}/src/styles.css'];
    const apps = { ...nxApp('shop', ANGULAR, styles), ...nxApp('admin', ANGULAR, styles) };
    const result = await add({ ...manifest, ...apps }, 'auto', 'admin');
    const sheets = ['shop', 'admin'].map((name) => result.text(`apps/${name}/src/styles.css`));
    expect(sheets).toEqual(['', `${IMPORT};\n`]);
  });
});

describe('--project', () => {
  const projects = {
    shop: project('shop.css'),
    admin: project('admin.css'),
    lib: { projectType: 'library' },
  };
  const files = { ...app([]), 'angular.json': JSON.stringify({ projects }), 'shop.css': '', 'admin.css': '' };

  it('gives the theme to that app alone', async () => {
    const result = await add(files, 'auto', 'admin');
    expect([result.text('shop.css'), result.text('admin.css')]).toEqual(['', `${IMPORT};\n`]);
  });

  it.each(['shpo', 'lib'])('refuses "%s", and names the apps', async (name) => {
    await expect(add(files, null, name)).rejects.toThrow(
      `there is no Angular application named "${name}". Choose from: shop, admin.`,
    );
  });
});
