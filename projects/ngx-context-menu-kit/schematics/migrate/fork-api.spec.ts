import { FORK, migrate, type Files } from '../test-support/run';

const ITEM = '<ng-template contextMenuItem (execute)="run($event)" />';
const asking = (version: string) => ({ 'package.json': `{ "dependencies": { "${FORK}": "${version}" } }` });

const component = (members = '', from = FORK) => `import { Component, inject } from '@angular/core';
import { ContextMenuModule, ContextMenuService } from '${from}';
@Component({ imports: [ContextMenuModule], templateUrl: './app.html' })
export class App { menus = inject(ContextMenuService); run(e: any) { this.last = e; }
${members} }`;

async function isLeftAsItIs(files: Files) {
  const all = { 'app.ts': component(), 'app.html': ITEM, ...files };
  const result = await migrate(all);
  expect(result.text('app.ts')).not.toContain(FORK);
  return result.text('app.html') === all['app.html'] && !result.notes.some((note) => note.startsWith('app.'));
}

describe("telling the fork's two APIs apart", () => {
  it.each<[string, Files]>([
    ['version ^7.0.1', asking('^7.0.1')],
    ['version ~6.0.0', asking('~6.0.0')],
    [
      'an installed version 7',
      { ...asking('*'), [`node_modules/${FORK}/package.json`]: '{ "version": "7.0.0" }' },
    ],
    ['show.next()', { 'app.ts': component('a = this.menus.show.next({});') }],
    ['show.next() in a template', { 'app.html': `<i (click)="menus.show.next({})"></i>${ITEM}` }],
    ['forRoot()', { 'app.ts': component('a = ContextMenuModule.forRoot();') }],
    ['a type', { 'b.ts': `import { IContextMenuClickEvent } from '${FORK}';` }],
    [
      'contextMenuSubject, though the package is ahead of the code',
      { ...asking('^21.0.0'), 'app.html': `<p [contextMenu]="m" [contextMenuSubject]="1"></p>${ITEM}` },
    ],
  ])("takes %s for the original's", async (_, files) => {
    expect(await isLeftAsItIs(files)).toBe(true);
  });

  it.each<[string, Files]>([
    ['version 8', asking('8.0.2')],
    ['no version', {}],
    ["another service's show.next()", { 'app.ts': component('a = this.toasts.show.next({});') }],
    ['a comment', { 'app.html': `<!-- <p [contextMenuSubject]="1"> -->${ITEM}` }],
    ['closeAll() on version 7', { ...asking('7'), 'app.ts': component('a = this.menus.closeAll();') }],
  ])('takes %s for the newer one', async (_, files) => {
    expect(await isLeftAsItIs(files)).toBe(false);
  });

  it.each([FORK, 'ngx-contextmenu'])(
    'lists destroySubMenus from %s, in code and in a template',
    async (from) => {
      const result = await migrate({
        'app.ts': component('a = this.menus.destroySubMenus(m);', from),
        'app.html': '<i (click)="menus.destroySubMenus(m)"></i>',
      });
      expect(result.notes).toEqual([
        expect.stringMatching(/^app\.html:1: .*destroyLeafMenu/),
        expect.stringMatching(/^app\.ts:5: .*destroyLeafMenu/),
      ]);
    },
  );

  it('leaves what works in an app that is halfway between them', async () => {
    const result = await migrate({
      'app.ts': component('a = this.menus.show.next({}); b = this.menus.closeAll();'),
      'app.html': '',
    });
    expect(result.text('app.ts')).toContain(
      'this.menus.show.next({}); b = this.menus.closeAllContextMenus();',
    );
    expect(result.notes).toEqual([]);
  });

  it("leaves the original's templates alone in an app that has both packages", async () => {
    const files = { 'app.ts': component('', 'ngx-contextmenu'), 'b.ts': `export * from '${FORK}';` };
    expect(await isLeftAsItIs(files)).toBe(true);
  });
});

describe("telling the fork's service from others that have no type", () => {
  const notesFor = async (members: string) =>
    (await migrate({ 'app.ts': component(members), 'app.html': '' })).notes;

  it.each([
    'constructor(private toasts: NotInstalled) { this.toasts.show("Saved"); }',
    'dialog: any; a = this.dialog.closeAll();',
    'toasts = inject(NotInstalled); a = this.toasts.show();',
    'a = $("#panel").show();',
  ])('leaves %s', async (members) => {
    expect(await notesFor(members)).toEqual([]);
  });

  it.each([
    'own: any = this.menus; a = this.own.closeAll();',
    'own: any; init() { this.own = injector.get(ContextMenuService); this.own.show(m); }',
    'constructor(@Inject(ContextMenuService) private own: any) { this.own.hasOpenMenu(); }',
  ])('lists %s', async (members) => {
    expect(await notesFor(members)).toEqual([expect.stringMatching(/^app\.ts:5: Use /)]);
  });
});
