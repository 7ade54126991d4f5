import { FORK, forkComponent, migrate } from '../test-support/run';

const MEMBERS = `menus = inject(ContextMenuService); busy = signal(false); locked = false; count?: number;
rows: { locked: boolean }[] = []; busy$!: import('rxjs').Observable<boolean>; anything: any;
either!: boolean | (() => boolean); subject = ''; isLocked(row: object) { return true; }
lockedFor(user: string) { return (row: object) => true; }`;

async function migrateHtml(html: string) {
  const result = await migrate({ 'app.ts': forkComponent(MEMBERS), 'app.html': html });
  return { html: result.text('app.html'), notes: result.notes };
}

const item = (attributes: string) => `<ng-template contextMenuItem ${attributes}></ng-template>`;

describe("migrating the fork's templates", () => {
  it.each([
    [
      '<li *ngFor="let f of rows" [contextMenu]="m" [contextMenuValue]="f"></li>',
      '<li *ngFor="let f of rows" tabindex="0" [contextMenu]="m" [contextMenuSubject]="f"></li>',
    ],
    [
      '@defer { <button [contextMenu]="m" contextMenuValue="a"></button> }',
      '@defer { <button [contextMenu]="m" contextMenuSubject="a"></button> }',
    ],
    [
      '<p tabindex="-1" [contextMenu]="m" #t="ngxContextMenu">a &amp; b</p> <i>{{ t.isOpen }} {{ rows.isOpen }}</i>',
      '<p tabindex="-1" [contextMenu]="m" #t="contextMenu">a &amp; b</p> <i>{{ t.isOpen() }} {{ rows.isOpen }}</i>',
    ],
    [
      '<i (click)="menus.show(m, { x: $event.x, y, value: $event.value })" (blur)="menus.closeAll()"></i>',
      '<i (click)="menus.open(m, { anchor: { x: $event.x, y }, subject: $event.value })" (blur)="menus.closeAllContextMenus()"></i>',
    ],
    [
      '@switch (a) { @case (1) { @defer (when menus.hasOpenMenu()) {} @placeholder { <i i18n>{menus.hasOpenMenu(), select, other {a}}</i> } } }',
      '@switch (a) { @case (1) { @defer (when !!menus.current()) {} @placeholder { <i i18n>{!!menus.current(), select, other {a}}</i> } } }',
    ],
    ['@if ( menus.hasOpenMenu() ) {}', '@if ( !!menus.current() ) {}'],
    ['<context-menu (open)="a = $event.value" />', '<context-menu (open)="a = $event.item" />'],
    [
      item('(execute)=" f($event.value.value, $event.event); g($event?.value)"'),
      item('(execute)=" f($event.item.value, $event.event); g($event?.item)"'),
    ],
    [item('(execute)="f($event)"'), item('(execute)="f({ event: $event.event, value: $event.item })"')],
    [
      item('(execute)="f({ $event })"'),
      item('(execute)="f({ $event: { event: $event.event, value: $event.item } })"'),
    ],
    [item('disabled="true"'), item('[enabled]="false"')],
    [item('*ngIf="a" [disabled]="locked"'), item('*ngIf="a" [enabled]="!locked"')],
    [
      `@for (r of rows; track r) { @let l = r.locked; ${item('[disabled]="l"')} }`,
      `@for (r of rows; track r) { @let l = r.locked; ${item('[enabled]="!l"')} }`,
    ],
    [
      item('*ngFor="let r of rows" [disabled]="r.locked"'),
      item('*ngFor="let r of rows" [enabled]="!r.locked"'),
    ],
  ])('rewrites %s', async (before, after) => {
    expect(await migrateHtml(before)).toEqual({ html: after, notes: [] });
  });

  it.each([
    ['true', 'false'],
    ['!locked', 'locked'],
    ['!anything', '!!anything'],
    ['count', '!count'],
    ['busy()', '!busy()'],
    ['anything > 1 || locked', '!(anything > 1 || locked)'],
    ['busy$ | async', '!(busy$ | async)'],
    ['menus.hasOpenMenu()', '!!!menus.current()'],
    ['isLocked', '(subject) => !isLocked(subject)'],
    ['isLocked.bind(this)', '(subject) => !isLocked(subject)'],
    ['lockedFor(subject)', '(subject_) => !lockedFor(subject)(subject_)'],
    ['busy', '() => !busy()'],
    ['(row) => row.a && row.b', '(row) => !(row.a && row.b)'],
  ])('turns [disabled]="%s" into [enabled]="%s"', async (before, after) => {
    expect(await migrateHtml(item(`[disabled]="${before}"`))).toEqual({
      html: item(`[enabled]="${after}"`),
      notes: [],
    });
  });

  it.each([
    item('[disabled]="anything"'),
    item('[disabled]="either"'),
    item('[disabled]="locked ? isLocked : false"'),
    item('disabled="false"'),
    item('let-locked [visible]="true"').replace('><', `>${item('[disabled]="locked"')}<`),
    item('(execute)="a &amp;&amp; f($event.value)"'),
    '<context-menu dir="rtl" />',
    '<context-menu (open)="f($event)" />',
    '<context-menu #m /> <i (click)="m.hide()"></i>',
    '<hr contextMenuItem [divider]="true" />',
    '<context-menu></div>',
  ])('leaves and lists %s', async (line) => {
    const html = `\n${line}`;
    expect(await migrateHtml(html)).toEqual({ html, notes: [expect.stringMatching(/^app\.html:2: /)] });
  });

  it.each([
    '<context-menu [disabled]="locked"></context-menu>',
    '<ng-template contextMenuItem><input [disabled]="locked" (change)="f($event.value)" /></ng-template>',
    '<button *contextMenuItem [disabled]="locked"></button>',
    '<app-job (execute)="f($event.value)" />',
    '<!-- <p [contextMenu]="m" [contextMenuValue]="a"> -->',
    '@for (menus of rows; track menus) { {{ menus.hasOpenMenu() }} }',
  ])("leaves %s alone, which is not the fork's", async (html) => {
    expect(await migrateHtml(html)).toEqual({ html, notes: [] });
  });

  it.each([
    [
      '`<a [contextMenu]="m"\r\n [contextMenuValue]="1"></a>\r\n<ng-template contextMenuItem (execute)="f(1,\r\n $event.value)" />`',
      '`<a [contextMenu]="m"\r\n [contextMenuSubject]="1"></a>\r\n<ng-template contextMenuItem (execute)="f(1,\r\n $event.item)" />`',
    ],
    [
      String.raw`"<p title=\"\u00e9\n\" [contextMenu]=\"m\" #t=\"ngxContextMenu\" [id]=\"t.isOpen\"></p>"`,
      String.raw`"<p title=\"\u00e9\n\" tabindex=\"0\" [contextMenu]=\"m\" #t=\"contextMenu\" [id]=\"t.isOpen()\"></p>"`,
    ],
  ])('rewrites the inline template %j', async (before, after) => {
    const result = await migrate({ 'app.ts': forkComponent('', `template: ${before}`) });
    expect(result.text('app.ts')).toContain(after);
    expect(result.notes).toEqual([]);
  });

  it('lists a computed template', async () => {
    const result = await migrate({ 'app.ts': forkComponent('', 'template: `<p>${text}</p>`') });
    expect(result.notes).toEqual([expect.stringMatching(/^app\.ts:3: .*computed/)]);
  });
});

describe("telling the fork's templates from others", () => {
  const html = `<a [contextMenu]="m" [contextMenuValue]="1"></a>\n${item('(execute)="f($event.value)"')}`;
  const files = {
    'shared.ts': `import { NgModule } from '@angular/core';
      import { ContextMenuModule as Menus } from '${FORK}';
      const MODULES = [Menus];
      @NgModule({ exports: [...MODULES, Shared] }) export class Shared {}
      @NgModule({ imports: MODULES }) export class Private {}`,
    'page.html': html,
  };
  const page = (imports: string) => `import { Component, NgModule } from '@angular/core';
    import { Private, Shared } from './shared';
    import { ContextMenuModule } from 'primeng/contextmenu';
    @Component({ standalone: false, templateUrl: 'page.html' }) class Page {}
    @NgModule({ declarations: [Page], imports: [${imports}] }) class Feature {}`;

  it('rewrites a component whose NgModule gets the fork from a shared module', async () => {
    const result = await migrate({ ...files, 'page.ts': page('Shared') });
    expect(result.text('page.html')).toBe(html.replace('Value', 'Subject').replace('.value', '.item'));
  });

  it.each(['Private', 'ContextMenuModule'])('only lists one that imports %s', async (imports) => {
    const result = await migrate({ ...files, 'page.ts': page(imports) });
    expect(result.text('page.html')).toBe(html);
    expect(result.notes.map((note) => note.split(': ')[0])).toEqual(['page.html:1', 'page.html:2']);
  });

  it('lists a template that no component owns', async () => {
    const result = await migrate(files);
    expect(result.notes).toEqual([expect.stringMatching(/^page\.html:1: /)]);
  });
});
