import { FORK, migrate } from '../test-support/run';

const SHEETS = `${FORK}/src/assets/stylesheets`;

describe("migrating the fork's styles", () => {
  it.each([
    `@import '${SHEETS}/base.scss';`,
    `@use "../node_modules/${SHEETS}/base" as menu;`,
    `  @import url(~${SHEETS}/base.scss);`,
    `@use '${SHEETS}/base'`,
  ])('removes %s', async (line) => {
    const result = await migrate({ 'a.scss': `@use 'a';\r\n${line}\r\np { color: red }` });
    expect(result.text('a.scss')).toBe(`@use 'a';\r\np { color: red }`);
    expect(result.notes).toEqual([]);
  });

  it('leaves an import in a comment alone', async () => {
    const text = `// @import '${SHEETS}/base.scss';\n/* @use '${SHEETS}/base'; */`;
    const result = await migrate({ 'a.scss': text });
    expect([result.text('a.scss'), result.notes]).toEqual([text, []]);
  });

  it('removes the stylesheet from angular.json', async () => {
    const config = (styles: unknown[]) => JSON.stringify({ build: { styles }, test: { styles } }, null, 2);
    const result = await migrate({
      'angular.json': config([`node_modules/${SHEETS}/base.scss`, 'a.css', { input: `${SHEETS}/base.scss` }]),
    });
    expect([result.text('angular.json'), result.notes]).toEqual([config(['a.css']), []]);
  });

  it('renames variables in stylesheets, templates and code', async () => {
    const files = (name: string) => ({
      'a.css': `p { ${name}: red; color: var(${name}) }`,
      'a.html': `<p [style.${name}]="color"></p>`,
      'a.ts': `style.setProperty('${name}', 'red');`,
    });
    const result = await migrate(files('--ngx-contextmenu-background-color'));
    expect(['a.css', 'a.html', 'a.ts'].map(result.text)).toEqual(
      Object.values(files('--context-menu-background')),
    );
  });

  it.each([
    'p { --ngx-contextmenu-item-separator-width: 90% }',
    '.ngx-context-menu-item { color: red }',
    `@import 'a', '${SHEETS}/base.scss';`,
  ])('lists %s at the line that it ends up on', async (line) => {
    const result = await migrate({ 'a.scss': `@use '${SHEETS}/base';\n\n${line}` });
    expect(result.text('a.scss')).toBe(`\n${line}`);
    expect(result.notes).toEqual([expect.stringMatching(/^a\.scss:2: /)]);
  });

  it('asks for the other half of a highlight', async () => {
    const result = await migrate({ 'a.css': 'p { --ngx-contextmenu-item-background-hover-color: #eee }' });
    expect(result.text('a.css')).toBe('p { --context-menu-active-background: #eee }');
    expect(result.notes).toEqual([expect.stringMatching(/^a\.css:1: Set both/)]);
  });

  it('says what replaces the dark theme', async () => {
    const result = await migrate({ 'a.scss': `@use '${SHEETS}/dark-theme';` });
    expect(result.notes).toEqual([expect.stringContaining("theme: 'dark'")]);
  });
});
