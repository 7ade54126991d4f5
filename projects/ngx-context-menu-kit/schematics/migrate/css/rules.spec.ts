import { FORK, migrate, type Files } from '../../test-support/run';

const on = (name: string) => ({ 'app.ts': `import { ContextMenuModule } from '${name}';` });
const ORIGINAL = on('ngx-contextmenu');

async function migrateSheet(path: string, text: string, others: Files = on(FORK)) {
  const result = await migrate({ ...others, [path]: text });
  return { text: result.text(path), notes: result.notes };
}

describe("moving an app's paint to the menu's box", () => {
  it.each([
    [
      'a.css',
      '.ngx-contextmenu { border: 1px solid; padding: 4px }',
      '.ngx-contextmenu .dropdown-menu { border: 1px solid; padding: 4px }',
    ],
    [
      'a.css',
      '@media print{.tip,.dark .ngx-contextmenu:not(.a, .b){COLOR:red}}',
      '@media print{.tip,.dark .ngx-contextmenu:not(.a, .b) .dropdown-menu{COLOR:red}}',
    ],
    [
      'a.css',
      '.ngx-contextmenu {\r\n\t--ngx-contextmenu-padding: 0; /* a; } */\r\n\tborder: 0;\r\n\tz-index: 1\r\n}',
      '.ngx-contextmenu {\r\n\t--context-menu-padding: 0; /* a; } */\r\n}\r\n.ngx-contextmenu .dropdown-menu {\r\n\tborder: 0;\r\n}\r\n.ngx-contextmenu {\r\n\tz-index: 1\r\n}',
    ],
    [
      'a.scss',
      '.ngx-contextmenu {\n  $a: 1px;\n  border: #{$a} solid;\n  background: url(//a/b;c);\n  a { color: red }\n  &.dark { color: #fff }\n}',
      '.ngx-contextmenu {\n  $a: 1px;\n  & .dropdown-menu {\n    border: #{$a} solid;\n    background: url(//a/b;c);\n  }\n  a { color: red }\n  &.dark .dropdown-menu { color: #fff }\n}',
    ],
    [
      'a.less',
      '.ngx-contextmenu { @media print { padding: @a } }',
      '.ngx-contextmenu { @media print { & .dropdown-menu { padding: @a } } }',
    ],
    [
      'a.ts',
      `@Component({ styles: ['::ng-deep .ngx-contextmenu { z-index: 1; padding: 0 }'] }) class A {}`,
      `@Component({ styles: ['::ng-deep .ngx-contextmenu { z-index: 1; } ::ng-deep .ngx-contextmenu .dropdown-menu { padding: 0 }'] }) class A {}`,
    ],
    [
      'a.scss',
      '::ng-deep.ngx-contextmenu > .dropdown { padding: 0 }',
      '::ng-deep.ngx-contextmenu > .dropdown .dropdown-menu { padding: 0 }',
    ],
    [
      'index.html',
      '<style>.ngx-contextmenu { padding: 0 }</style>',
      '<style>.ngx-contextmenu .dropdown-menu { padding: 0 }</style>',
    ],
  ])('rewrites %s: %j', async (path, before, after) => {
    expect(await migrateSheet(path, before)).toEqual({ text: after, notes: [] });
  });

  it("puts the original's background where light links can be read on it", async () => {
    const sheet = (box: string) =>
      `.ngx-contextmenu.dropdown${box} { background: #333 } .ngx-contextmenu a { color: #eee }`;
    expect(await migrateSheet('a.css', sheet(''), ORIGINAL)).toEqual({
      text: sheet(' .dropdown-menu'),
      notes: [],
    });
  });

  it.each(['menuClass="wide dusk"', `[menuClass]="'dusk'"`])('follows %s', async (attribute) => {
    const files = { ...on(FORK), 'a.html': `<context-menu (open)="a > b" ${attribute} />` };
    expect(await migrateSheet('a.css', '.dusk { background: #333 }', files)).toEqual({
      text: '.dusk .dropdown-menu { background: #333 }',
      notes: [],
    });
  });

  it.each<[string, string, Files]>([
    ['a.sass', '.ngx-contextmenu\n  padding: 0\n  a\n    color: red\np\n  padding: 0', on(FORK)],
    ['a.scss', '.ngx-contextmenu {\n@include card; }', on(FORK)],
    ['a.scss', '.ngx-contextmenu, .tip {\npadding: 0; a { color: red } }', on(FORK)],
    ['a.css', '.ngx-contextmenu {\nopacity: 0.9 }', on(FORK)],
    ['a.css', '.ngx-contextmenu ul { padding: 0 }\n.ngx-contextmenu { padding: 4px }', on(FORK)],
    [
      'a.css',
      '.card {\npadding: 0 }',
      { ...on(FORK), 'a.html': '<context-menu menuClass="card" /><p class="card">' },
    ],
    [
      'a.css',
      '.ngx-contextmenu {\nbackground: #333 }',
      { ...ORIGINAL, 'package.json': '{ "dependencies": { "bootstrap": "3", "@angular/cdk": "21" } }' },
    ],
  ])('leaves %s: %j, and lists it with the cure', async (path, text, others) => {
    expect(await migrateSheet(path, text, others)).toEqual({
      text,
      notes: [expect.stringMatching(/^a\.\w+:2: .*`\.ngx-contextmenu \.dropdown-menu`/)],
    });
  });

  it.each<[string, Files]>([
    [
      '.ngx-contextmenu { z-index: 5; outline: 0; --a: 1 } .ngx-contextmenu-like, .ngx-contextmenu b { padding: 0 }',
      on(FORK),
    ],
    ['.ngx-contextmenu { background: #333; margin: 0 } .ngx-contextmenu ul { background: none }', ORIGINAL],
    ['.ngx-contextmenu { background: transparent } .ngx-contextmenu button { color: red }', ORIGINAL],
    [
      '.ngx-contextmenu { background: #333 }',
      { ...ORIGINAL, 'a.html': '<context-menu [useBootstrap4]="true" />' },
    ],
    ['.ngx-contextmenu { padding: 4px }', on('ngx-context-menu-kit')],
    ['.dropdown-menu { background: #333 }', { ...ORIGINAL, 'b.ts': `({ styleUrl: './a.css' })` }],
  ])('says nothing of %s, which works as before', async (text, others) => {
    expect(await migrateSheet('a.css', text, others)).toEqual({ text, notes: [] });
  });
});

describe('listing selectors', () => {
  it.each([
    ['.ngx-contextmenu--item-content { color: red }', 'li > a'],
    ['.ngx-contextmenu { &--item-content { &:hover { color: red } } }', 'li > a'],
    ['.ngx-contextmenu--item-content-passive { color: red }', '.passive'],
    ['ul.ngx-contextmenu--dropdown-menu { color: red }', '.dropdown-menu'],
    ['.ngx-contextmenu--parent-menu::after { color: red }', '.hasSubMenu'],
    ['.ngx-contextmenu-overlay { color: red }', '.cdk-overlay-pane'],
    ['context-menu-content.ngx-contextmenu { color: red }', '.dropdown-menu'],
    ['.ngx-contextmenu > button:disabled { color: red }', 'li > a'],
    ['.ngx-contextmenu>span { color: red }', 'li > a'],
    ['.ngx-contextmenu { hr { margin: 0 } }', 'li.divider'],
    [".ngx-contextmenu[role='menu'] { color: red }", '.dropdown-menu'],
    ['.ngx-contextmenu::-webkit-scrollbar { width: 0 }', '.dropdown-menu'],
  ])("lists the fork's %s", async (text, cure) => {
    expect(await migrateSheet('a.scss', text)).toEqual({ text, notes: [expect.stringContaining(cure)] });
  });

  it.each([
    ['.ngx-contextmenu a.active { color: red }', 'li > a'],
    ['.ngx-contextmenu a:hover { background: #eee }', 'Set `color`'],
    ['.ngx-contextmenu li:hover { background: #eee }', 'active-background'],
    ['.dropdown-menu { background-color: #333 }', "theme: 'none'"],
  ])("lists the original's %s", async (text, cure) => {
    expect(await migrateSheet('a.css', text, ORIGINAL)).toEqual({
      text,
      notes: [expect.stringContaining(cure)],
    });
  });
});

describe('comments', () => {
  const old = `--ngx-contextmenu-margin: 0; --ngx-contextmenu-padding: 0; .ngx-context-menu-item {}
    .ngx-contextmenu { padding: 0 } <p [contextMenuValue]="1"> ${FORK}`;

  it.each([
    ['a.scss', `p { color: red; // ${old.replace('\n', '')}\n}`],
    ['a.css', `/*\n${old}\n*/`],
    ['a.sass', `// Old\n  ${old}\np\n  color: red`],
    ['a.html', `<!--\n${old} --><style>/*\n${old} */</style>`],
    ['a.ts', `/**\n${old} */ f(/*\n${old} */); /*\n${old} */`],
    ['a.ts', `({ styles: [\`p {} /*\n${old} */\`], template: \`<!--\n${old} -->\` })`],
    ['tsconfig.json', `{ "a": 1 /* ${FORK} */ }`],
  ])('are neither changed nor listed in %s: %j', async (path, text) => {
    expect(await migrateSheet(path, text)).toEqual({ text, notes: [] });
  });

  it.each([
    ['a.scss', `p { content: '/*'; background: url(//a.png); --ngx-contextmenu-padding: 0 }`],
    ['a.ts', `f('//', /\\/*/, \`\${a} /*\`, '--ngx-contextmenu-padding');`],
  ])('are not seen in the strings of %s', async (path, text) => {
    expect((await migrateSheet(path, text)).text).toBe(text.replace('ngx-contextmenu', 'context-menu'));
  });
});
