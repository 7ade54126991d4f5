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
async function add(files: Files, theme: string | null = 'auto') {
  const options = theme ? { theme } : {};
  const first = await run('ng-add', files, options);
  expect((await run('ng-add', first.bytes, options)).bytes).toEqual(first.bytes);
  return first;
}

it.each([
  [{ '@angular/material': '^21.0.0' }, 'auto', 'material'],
  [{ primeng: '21.1.0' }, 'auto', 'primeng'],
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
