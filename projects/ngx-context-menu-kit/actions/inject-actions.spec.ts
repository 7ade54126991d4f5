import { SelectionModel } from '@angular/cdk/collections';
import {
  ChangeDetectionStrategy,
  Component,
  createEnvironmentInjector,
  EnvironmentInjector,
  signal,
  viewChild,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { ContextMenuComponent, ContextMenuModule, provideContextMenu } from 'ngx-context-menu-kit';
import { withRouter } from 'ngx-context-menu-kit/router';
import { BehaviorSubject, of } from 'rxjs';
import { deferred, fail, pick, rightClick, rows, settle, setUp } from '../test-support/menus';
import { ContextMenuIconDirective, injectContextMenuActions } from 'ngx-context-menu-kit/actions';

const actionsOf = (source, config = {}) =>
  TestBed.runInInjectionContext(() => injectContextMenuActions(source, config));
const shown = (actions) =>
  actions().map(
    ({ text, enabled, startsGroup }) => `${startsGroup() ? '|' : ''}${enabled() ? text() : `(${text()})`}`,
  );

test('sections are flattened, and what is no action is left out', () => {
  setUp();
  const actions = actionsOf([
    null,
    { type: 'header', text: 'File' },
    { text: 'Open', enabled: of(true) },
    { text: 'Hidden', visible: false },
    {
      type: 'section',
      text: 'Edit',
      enabled: false,
      children: [{ text: 'Cut' }, { type: 'passive' }, { text: 'Copy' }],
    },
    { type: 'section', children: new Promise(() => undefined) },
    { text: 'Close' },
  ]);
  expect(shown(actions)).toEqual(['Open', '|(Cut)', '(Copy)', '|Close']);
});

test('actions follow a SelectionModel, and keep their identity', async () => {
  setUp();
  const selection = new SelectionModel<string>(true);
  const click = jest.fn();
  const items = [
    { text: (name) => `Rename ${name}` },
    { text: 'Delete', appliesTo: 'many', enabled: async (name) => name !== 'locked', click },
    { text: 'New', appliesTo: 'any' },
  ];
  const actions = actionsOf(() => items, { selection });
  expect(shown(actions)).toEqual(['New']);
  selection.select('a');
  const [, remove] = actions();
  expect(remove.enabled()).toBe(false);
  expect(await remove.run()).toBe(false);
  await settle();
  expect(shown(actions)).toEqual(['Rename a', 'Delete', 'New']);

  selection.select('locked');
  expect(await remove.run()).toBe(false);
  await settle();
  expect(shown(actions)).toEqual(['(Rename a)', '(Delete)', 'New']);

  selection.clear();
  expect([remove.enabled(), await remove.run()]).toEqual([false, false]);
  selection.select('b', 'c');
  expect(actions()[1]).toBe(remove);
  remove.enabled();
  await settle();
  expect(await remove.run()).toBe(true);
  expect(click.mock.calls.map(([, { subjects }]) => subjects)).toEqual([['b', 'c']]);
});

test('a source function is called again for other records, and an observable is not subscribed again', () => {
  setUp();
  const subject = signal('a');
  const rights = new BehaviorSubject(true);
  const subscribe = jest.spyOn(rights, 'subscribe');
  const shared = { text: 'Share', enabled: rights };
  const actions = actionsOf((name) => [{ text: name }, shared], { subject });
  expect(shown(actions)).toEqual(['a', 'Share']);
  subject.set('b');
  rights.next(false);
  expect(shown(actions)).toEqual(['b', '(Share)']);
  expect(subscribe).toHaveBeenCalledTimes(1);
});

test('run() toggles, sends `executed`, and settles after the action, whose error goes to ErrorHandler', async () => {
  const { errors } = setUp();
  const work = deferred();
  const onEvent = jest.fn();
  const [action] = actionsOf([{ type: 'checkbox', checked: signal(false), click: () => work.promise }], {
    subject: 'a',
    onEvent,
  })();
  const ran = jest.fn();
  void action.run().then(ran);
  await settle();
  expect([action.checked(), ran.mock.calls]).toEqual([true, []]);
  expect(onEvent.mock.calls).toEqual([[expect.objectContaining({ type: 'executed', subjects: ['a'] })]]);
  work.reject(new Error('Offline'));
  await settle();
  expect([errors, ran.mock.calls]).toEqual([['Offline'], [[true]]]);
});

test('run() follows a route with no event, and with a modifier on a button', async () => {
  setUp(provideRouter([{ path: '**', children: [] }]), provideContextMenu({}, withRouter()));
  const subject = signal('a');
  const [action] = actionsOf([{ route: (name) => `/${name}` }], { subject })();
  for (const event of [undefined, new MouseEvent('click', { ctrlKey: true })]) {
    subject.update((name) => `${name}b`);
    await action.run(event);
    await settle();
    expect([action.href(), TestBed.inject(Router).url]).toEqual([`/${subject()}`, `/${subject()}`]);
  }
});

test('children are read on first use, and all of it ends with the injector', async () => {
  setUp();
  const injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
  const loaded = new BehaviorSubject([{ text: 'Inner' }]);
  const actions = injectContextMenuActions([{ text: 'More', children: loaded }], { injector });
  const [more] = actions();
  expect([shown(actions), loaded.observed]).toEqual([['More'], false]);
  const [inner] = more.children();
  expect([inner.text(), await more.run(), await inner.run()]).toEqual(['Inner', false, true]);
  injector.destroy();
  expect([loaded.observed, actions(), await inner.run()]).toEqual([false, [], false]);
});

test('a function that throws costs its own action, and is reported once', async () => {
  const { errors } = setUp();
  const actions = actionsOf([{ text: 'Bad', enabled: fail }, { text: 'Good' }]);
  expect(await actions()[0].run()).toBe(false);
  expect([shown(actions), errors]).toEqual([['(Bad)', 'Good'], ['Broken']]);
});

@Component({
  imports: [ContextMenuModule, ContextMenuIconDirective],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (action of actions(); track action) {
      <button [disabled]="!action.enabled()" [contextMenu]="action" (click)="action.run($event)">
        <span [contextMenuIcon]="action.icon()"></span>{{ action.text() }}
      </button>
    }
    <ng-template #initial let-name>{{ name[0] }}:</ng-template>
    <context-menu>
      <ng-template
        contextMenuItem
        text="Cut"
        appliesTo="many"
        [icon]="initial"
        [enabled]="mayCut()"
        [title]="name.bind(this)"
        (execute)="log.push($event.items)"
      />
      <ng-template contextMenuItem type="section" text="Others" appliesTo="many" [subMenu]="others" />
    </context-menu>
    <context-menu #others>
      <ng-template
        contextMenuItem
        text="Move"
        [icon]="{ class: 'font', ligature: '>' }"
        [enabled]="mayCut()"
        [subMenu]="places"
      />
    </context-menu>
    <context-menu #places>
      <ng-template contextMenuItem let-names="subjects" (execute)="log.push($event.items)"
        >Bin {{ names.length }}</ng-template
      >
    </context-menu>
  `,
})
class Toolbar {
  readonly log: unknown[] = [];
  readonly mayCut = signal(false);
  readonly selection = signal(['ann', 'bo']);
  readonly menu = viewChild(ContextMenuComponent);
  readonly actions = injectContextMenuActions(this.menu, { selection: this.selection });
  name = () => 'Cut';
}

test("a toolbar follows a template menu's bindings, and opens an action's children for the same records", async () => {
  const { errors } = setUp();
  const fixture = TestBed.createComponent(Toolbar);
  const { componentInstance: toolbar, nativeElement } = fixture;
  fixture.autoDetectChanges();
  const buttons = () => [...nativeElement.querySelectorAll('button')];
  await settle();
  expect(buttons().map(({ textContent, disabled }) => [textContent.trim(), disabled])).toEqual([
    ['a:Cut', true],
    ['>Move', true],
  ]);
  toolbar.mayCut.set(true);
  await settle();
  buttons()[0].click();
  rightClick(buttons()[1]);
  await settle();
  toolbar.selection.set(['ann', 'bo', 'cy']);
  await settle();
  expect(rows()).toEqual(['Bin 2']);
  await pick('Bin 2');
  expect([toolbar.log, errors]).toEqual([
    [
      ['ann', 'bo'],
      ['ann', 'bo'],
    ],
    [],
  ]);
});
