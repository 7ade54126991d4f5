import { FORK, forkComponent, migrate } from '../test-support/run';

const MEMBERS = `menus = inject(ContextMenuService); menu = viewChild.required(ContextMenuComponent);
trigger?: ContextMenuDirective<string>; item!: ContextMenuItemDirective<string>;`;

async function migrateLine(line: string) {
  const result = await migrate({
    'app.ts': forkComponent(`${MEMBERS}\nrun() {\n${line}\n}`, `template: ''`),
  });
  return { line: result.text('app.ts').split('\n')[7], notes: result.notes };
}

describe("migrating the fork's API in code", () => {
  it.each([
    ['this.menus.show(m, { x, y, value })', 'this.menus.open(m, { anchor: { x, y }, subject: value })'],
    [
      'this.menus.show(m, { value: f(), x: e.clientX, y: e.clientY /* px */ })',
      'this.menus.open(m, { subject: f(), anchor: { x: e.clientX, y: e.clientY } /* px */ })',
    ],
    ['this.menus.show(this.menu())', 'this.menus.open(this.menu(), { anchor: { x: 0, y: 0 } })'],
    [
      'this.menus.show(m, { x: 1, y: +this.trigger!.isOpen, value: this.menu().value })',
      'this.menus.open(m, { anchor: { x: 1, y: +this.trigger!.isOpen() }, subject: this.menu().item })',
    ],
    [
      'const alias = this.menus; alias?.closeAll()',
      'const alias = this.menus; alias?.closeAllContextMenus()',
    ],
    ['if (this.menus.hasOpenMenu()) {}', 'if (!!this.menus.current()) {}'],
    ['if (!this.menus.hasOpenMenu()) {}', 'if (!this.menus.current()) {}'],
    ['this.trigger?.contextMenuValue', 'this.trigger?.contextMenuSubject'],
    ['this.item.execute.subscribe((e) => f(e.value))', 'this.item.execute.subscribe((e) => f(e.item))'],
    ['this.item.execute.subscribe(({ value }) => 0)', 'this.item.execute.subscribe(({ item: value }) => 0)'],
    ['let s: ContextMenuService<Map<A, B>>', 'let s: ContextMenuService'],
    ['inject(ContextMenuService<string>).closeAll()', 'inject(ContextMenuService).closeAllContextMenus()'],
  ])('rewrites %s', async (before, after) => {
    expect(await migrateLine(before)).toEqual({ line: after, notes: [] });
  });

  it.each([
    'this.menus.show(m, options)',
    'this.menus.show(m, { ...point, value })',
    'this.menus.show(...args)',
    'stream.subscribe(this.menus.closeAll)',
    'this.menus.hasOpenMenu().toString()',
    'const { closeAll } = this.menus',
    `spyOn(this.menus, 'closeAll')`,
    `this.menus['show'](m)`,
    '(this.menus as any).hasOpenMenu()',
    '(s: typeof this.menus | { closeAll(): void }) => s.closeAll()',
    'this.menu().hide()',
    'this.item.disabled = true',
    'this.item.execute.subscribe(handler)',
    'this.item.execute.subscribe((e) => handler(e))',
    'const mock = { provide: ContextMenuService, useValue: {} }',
    `@Component({ host: { '(blur)': 'this.s.closeAll()' } }) class Host { s = inject(ContextMenuService) }`,
    'class Own extends ContextMenuComponent<string> {}',
  ])('leaves and lists %s', async (line) => {
    expect(await migrateLine(line)).toEqual({ line, notes: [expect.stringMatching(/^app\.ts:8: /)] });
  });

  it('leaves the same names on other objects alone', async () => {
    const line =
      'const menus = { closeAll() {}, show(a) {}, value: 1 }; menus.closeAll(); menus.show(menus.value)';
    expect(await migrateLine(line)).toEqual({ line, notes: [] });
  });

  it('follows the service through a base class and a path mapping', async () => {
    const result = await migrate({
      'tsconfig.json': '{ /* comment */ "compilerOptions": { "paths": { "@app/*": ["./src/*"] } } }',
      'src/base.ts': `import { ContextMenuService } from '${FORK}';
        export class Base { constructor(protected menus: ContextMenuService<string>) {} }`,
      'src/page.ts': `import { Base } from '@app/base'; class Page extends Base { a = this.menus.closeAll(); }`,
    });
    expect(result.text('src/page.ts')).toContain('this.menus.closeAllContextMenus()');
  });
});
