import {
  ApplicationRef,
  Component,
  effect,
  inject,
  Input,
  type OnInit,
  signal,
  ViewChild,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type ContextMenuComponent, ContextMenuModule, ContextMenuService } from 'ngx-context-menu-kit';
import { items, rows, settle, setUp } from '../../test-support/menus';

@Component({
  imports: [ContextMenuModule],
  template: `
    {{ step.title }}
    <context-menu #own>
      <ng-template contextMenuItem [visible]="hasNext">Next</ng-template>
      <ng-template contextMenuItem [visible]="hasBack">Back</ng-template>
    </context-menu>
  `,
})
class Tour implements OnInit {
  @Input() source?: (tour: Tour) => Parameters<ContextMenuService['open']>[0];
  @ViewChild('own', { static: true }) own!: ContextMenuComponent;
  private readonly menus = inject(ContextMenuService);
  step!: { title: string };
  hasNext = true;
  hasBack = false;

  ngOnInit() {
    if (this.source) this.menus.open(this.source(this));
    this.step = { title: 'Welcome' };
  }
}

function start(source?: Tour['source']) {
  const app = setUp();
  const fixture = TestBed.createComponent(Tour);
  fixture.componentRef.setInput('source', source);
  return { ...app, fixture, tour: fixture.componentInstance };
}

test.each([
  ['an array', () => items('Next')],
  ['a function', () => () => items('Next')],
  ['its own menu', (tour: Tour) => tour.own],
])(
  "ngOnInit under somebody's detectChanges() opens %s, and the half-made component is not rendered",
  async (_, source) => {
    const { fixture, errors } = start(source);
    fixture.changeDetectorRef.detectChanges();
    await settle();
    expect([rows(), errors]).toEqual([['Next'], []]);
  },
);

test('a menu that opens during a tick catches up once that is over', async () => {
  const { errors } = start((tour) => [{ text: () => tour.step?.title }]);
  await settle();
  expect([rows(), errors]).toEqual([['Welcome'], []]);
});

test.each([true, false])(
  'a call shows what was bound a moment ago, whether an item showed before (%s) or none',
  async (hadNext) => {
    const { service, tour, errors } = start();
    tour.hasNext = hadNext;
    await settle();
    Object.assign(tour, { hasNext: false, hasBack: true });
    expect(service.open(tour.own)).not.toBeNull();
    await settle();
    expect([rows(), errors]).toEqual([['Back'], []]);
  },
);

test("a call that opens nothing leaves the app's own effects to run", async () => {
  const { service } = setUp();
  const count = signal(0);
  const seen: number[] = [];
  effect(() => seen.push(count()), { injector: TestBed.inject(ApplicationRef).injector });
  await settle();
  count.set(1);
  service.open([]);
  count.set(2);
  await settle();
  expect(seen.at(-1)).toBe(2);
});
