import { FORK, forkComponent, migrate } from '../test-support/run';

const KIT = 'ngx-context-menu-kit';
const WHOLE = '{ event: $event.event, value: $event.item }';
const VALUE = '{ value: $event.item }';

const component = (members: string) =>
  forkComponent(members, `selector: 'app-menu', templateUrl: './app.html'`).replace(
    'ContextMenuService }',
    members.includes('ContextMenuOpenEvent') ? 'ContextMenuService, ContextMenuOpenEvent }' : '$&',
  );
const execute = (handler: string) => `<ng-template contextMenuItem (execute)="${handler}" />`;
const open = (handler: string) => `<context-menu (open)="${handler}" />`;

async function migrateHandler(html: string, members: string) {
  const result = await migrate({ 'app.ts': component(members), 'app.html': html });
  return {
    html: result.text('app.html'),
    members: result.text('app.ts').split('\n')[4],
    notes: result.notes,
  };
}

describe("migrating a handler that takes the fork's whole event", () => {
  it.each([
    ['run(e: { value?: string }) { use(e.value); }', VALUE],
    ['run({ value }: { value?: string } = {}) {}', VALUE],
    ['run = (e?: Partial<{ value: string; extra: 1 }>) => 0;', VALUE],
    ['run(e: { event: Event; value?: string }) {}', WHOLE],
    ['run(e: any) { use(e.value); }', WHOLE],
    ['run(e: any) { const { value } = e; }', WHOLE],
    ['run(e: unknown) { this.last = e; } last: unknown;', WHOLE],
    ['run(...all: unknown[]) {}', WHOLE],
    ['run<E extends { value?: string }>(e: E) { use(e.value); }', WHOLE],
    ['run(e: { value?: string }) { (e as any).event.preventDefault(); }', `$any(${WHOLE})`],
    ['run(e: { value: string; x: number }) {}', `$any(${VALUE})`],
    ['run(e: { event: Event }) {}', '$event'],
    ['run(e: any) { if (e) console.log(e, e.event); }', '$event'],
    ['run(e: any) { use(e.item); }', '$event'],
    ['run(e: any) { this.run(e); }', '$event'],
    ['run() {}', '$event'],
  ])('gives %s the argument %s', async (members, argument) => {
    expect(await migrateHandler(execute('run($event)'), members)).toEqual({
      html: execute(`run(${argument})`),
      members,
      notes: [],
    });
  });

  it.each([
    ['run(e: ContextMenuOpenEvent<string>) { use(e.value); }', 'run($event)'],
    ['run(e: ContextMenuOpenEvent<string>) { use(e.value); }', 'run($any($event))'],
    ['run(n: 1, e?: ContextMenuOpenEvent<string>) { use(e?.value); }', 'run(1, $event)'],
    ['run(e: any) { use((e as ContextMenuOpenEvent<string>).value); }', 'run($event)'],
    ['run(e: any) { this.on(e); } on(e: ContextMenuOpenEvent<string>) { use(e.value); }', 'run($event)'],
    ['last?: ContextMenuOpenEvent<string>; read = () => this.last?.value;', 'last = $event'],
    [
      'last = signal<ContextMenuOpenEvent<string> | null>(null); name = this.last()?.value;',
      'last.set($event)',
    ],
  ])('makes %s read `item`, and leaves %s', async (members, handler) => {
    for (const markup of [execute, open]) {
      expect(await migrateHandler(markup(handler), members)).toEqual({
        html: markup(handler),
        members: members.replace('ContextMenuOpenEvent', 'IContextMenuClickEvent').replace('.value', '.item'),
        notes: [],
      });
    }
  });

  it.each([
    [execute('last = $event'), execute(`last = ${VALUE}`)],
    [execute('all({ first: $event })'), execute(`all({ first: ${VALUE} })`)],
    [execute('run(last ? last : $event)'), execute(`run(last ? last : ${VALUE})`)],
    [execute('f($any($event).value)'), execute('f($any($event).item)')],
    [open('run($event)'), open(`run(${VALUE})`)],
  ])('rewrites %s', async (before, after) => {
    const members = 'last?: { value?: 1 }; run(e: { value?: 1 }) {} all(all: { first: { value?: 1 } }) {}';
    expect(await migrateHandler(before, members)).toEqual({ html: after, members, notes: [] });
  });

  it.each([
    ['run(e: { x?: number; value?: 1 }) {}', 'app.html:1'],
    ['run(e: ContextMenuOpenEvent<1>) { use(e.x); }', 'app.ts:5'],
    ['run(e: ContextMenuOpenEvent<1>) { this.on(e); } on(e: { value?: 1 }) {}', 'app.ts:5'],
    ['run(e: ContextMenuOpenEvent<1>) { this.last = e; } last: any;', 'app.ts:5'],
    ["run(e: Pick<ContextMenuOpenEvent<1>, 'value'>) {}", 'app.ts:5'],
    ["run() {} last?: ContextMenuOpenEvent<1>['value'];", 'app.ts:5'],
  ])('lists %s at %s', async (members, place) => {
    const { notes } = await migrateHandler(open('run($event)'), members);
    expect(notes.map((note) => note.split(': ')[0])).toEqual([place]);
  });

  it('gives both names to an event that it cannot follow, if some code will read `item`', async () => {
    const { html } = await migrateHandler(
      execute('out.emit($event)'),
      'out: any; on(e: ContextMenuOpenEvent<1>) {}',
    );
    expect(html).toBe(execute('out.emit({ event: $event.event, item: $event.item, value: $event.item })'));
  });

  it("follows the event through the output of an app's component", async () => {
    const page = (name: string, argument: string) =>
      `<app-menu (picked)="a = $event.${name}; run(${argument})" /><app-list (picked)="a = $event.value" />`;
    const result = await migrate({
      'app.ts': component('picked = output<ContextMenuOpenEvent<1>>();').replace('inject,', 'output,'),
      'app.html': execute('picked.emit($event)'),
      'page.ts': `@Component({ templateUrl: 'page.html' }) class Page { run(e: any) { use(e.value); } }`,
      'page.html': page('value', '$event'),
    });
    expect(result.text('app.html')).toBe(execute('picked.emit($event)'));
    expect([result.text('page.html'), result.notes]).toEqual([page('item', VALUE), []]);
  });

  it('renames the subject in an event that the app makes', async () => {
    const { members } = await migrateHandler(
      '',
      'make = (value: 1): ContextMenuOpenEvent<1> => ({ value });',
    );
    expect(members).toBe('make = (value: 1): IContextMenuClickEvent<1> => ({ item: value });');
  });

  it('lists no listener that it can follow', async () => {
    const { notes } = await migrateHandler(
      '',
      `on = (e: ContextMenuOpenEvent<1>) => e.value;
      run(m: ContextMenuComponent<1>) { m.open.subscribe(this.on); m.open.subscribe((e) => this.on(e)); }`,
    );
    expect(notes).toEqual([]);
  });
});

describe("renaming the fork's event type", () => {
  it.each([
    [
      `import { type ContextMenuOpenEvent } from '${FORK}'; let e: ContextMenuOpenEvent<1>;`,
      `import { type IContextMenuClickEvent } from '${KIT}'; let e: IContextMenuClickEvent<1>;`,
    ],
    [
      `import { ContextMenuOpenEvent } from '${FORK}'; export { ContextMenuOpenEvent };`,
      `import { IContextMenuClickEvent as ContextMenuOpenEvent } from '${KIT}'; export { ContextMenuOpenEvent };`,
    ],
    [
      `export type { ContextMenuOpenEvent as Opened } from '${FORK}';`,
      `export type { IContextMenuClickEvent as Opened } from '${KIT}';`,
    ],
    [
      `let e: import('${FORK}').ContextMenuOpenEvent<1>;`,
      `let e: import('${KIT}').IContextMenuClickEvent<1>;`,
    ],
    [
      `import * as m from '${FORK}'; let e: m.ContextMenuOpenEvent<1>;`,
      `import * as m from '${KIT}'; let e: m.IContextMenuClickEvent<1>;`,
    ],
    [
      `import { ContextMenuOpenEvent } from './all'; let e: ContextMenuOpenEvent<1>;`,
      `import { IContextMenuClickEvent } from './all'; let e: IContextMenuClickEvent<1>;`,
    ],
    [`import { ContextMenuOpenEvent } from './named';`, `import { ContextMenuOpenEvent } from './named';`],
  ])('rewrites %s', async (before, after) => {
    const result = await migrate({
      'a.ts': before,
      'all.ts': `export * from '${FORK}';`,
      'named.ts': `export type { ContextMenuOpenEvent } from '${FORK}';`,
    });
    expect([result.text('a.ts'), result.notes]).toEqual([after, []]);
  });
});
