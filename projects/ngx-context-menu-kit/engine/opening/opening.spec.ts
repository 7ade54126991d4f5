import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { BehaviorSubject } from 'rxjs';
import { type ContextMenuEntry, ContextMenuModule } from 'ngx-context-menu-kit';
import { trackLeftovers } from '../../test-support/leftovers';
import { levels, press, rightClick, setUp } from '../../test-support/menus';

@Component({
  imports: [ContextMenuModule],
  template: `
    @if (hasRows()) {
      <p id="data" [contextMenu]="entries" contextMenuSubject="data">Row</p>
      <p id="template" contextMenu="declared" contextMenuSubject="template">Row</p>
    }
    @if (hasMenu()) {
      <context-menu menuId="declared">
        <ng-template contextMenuItem [subMenu]="entries">More</ng-template>
        <ng-template contextMenuItem [enabled]="enabled">Cut</ng-template>
      </context-menu>
    }
  `,
})
class Page {
  readonly hasRows = signal(true);
  readonly hasMenu = signal(true);
  readonly entries = new BehaviorSubject<ContextMenuEntry[]>([]);
  readonly enabled = new BehaviorSubject(true);
}

function start() {
  const { service, errors } = setUp();
  const fixture = TestBed.createComponent(Page);
  const page = fixture.componentInstance;
  const { entries, enabled, hasRows, hasMenu } = page;
  const open = () => service.open(entries, { subject: 'code', closeOn: ['outside', 'leave'] });
  const pool: ContextMenuEntry[] = [
    { text: 'Deeper', children: entries },
    { text: 'Copy', enabled },
    { text: 'Stay', keepOpen: true },
    { text: 'Open another', click: open },
    { text: 'Remove rows', click: () => hasRows.set(false) },
    { text: 'Close twice', click: (_, { menu }) => [menu.close(), menu.close()] },
  ];
  entries.next(pool);

  const itemAt = (n: number) => {
    const all = document.querySelectorAll<HTMLElement>('[role=menuitem]');
    return all[n % all.length];
  };
  const point = (type: string, target: Element | undefined, n: number) =>
    target?.dispatchEvent(new MouseEvent(type, { bubbles: true, clientX: n, clientY: n }));
  const keys = ['ArrowDown', 'ArrowRight', 'ArrowLeft', 'End', 'Enter', 'Escape', 'Tab', 'c'];

  /** Each step makes its choices from one number. */
  const steps = {
    open,
    rightClick: (n) => {
      const row = document.getElementById(
        n % 2 && document.querySelector('context-menu') ? 'template' : 'data',
      );
      if (row) rightClick(row);
    },
    submenu: () => levels().at(-1)?.querySelector<HTMLElement>('[aria-haspopup]')?.click(),
    hover: (n) => point('pointermove', itemAt(n), n),
    leave: (n) => point('pointerover', document.body, n),
    click: (n) => itemAt(n)?.click(),
    key: (n) => press(keys[n % keys.length]),
    changeItems: (n) => entries.next(pool.filter((_, index) => n & (1 << index))),
    refresh: () => service.current()?.refresh(),
    wait: (n) => jest.advanceTimersByTime(n * 10),
    close: (n) => (n % 2 ? service.closeAllContextMenus() : point('mousedown', document.body, n)),
    toggleRows: () => hasRows.update((has) => !has),
    toggleMenu: () => hasMenu.update((has) => !has),
  };
  return { service, errors, fixture, page, steps };
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => {
  jest.useRealTimers();
  jest.restoreAllMocks();
});

test('after any steps at most one menu is open, each opened has one closed, and nothing is left', async () => {
  const leftovers = trackLeftovers();
  const { service, errors, page, steps } = start();
  const render = () => jest.advanceTimersByTimeAsync(1);
  const log: string[] = [];
  service.events.subscribe(
    ({ type, subject }) => /^(opened|closed)$/.test(type) && log.push(`${type} ${subject}`),
  );
  const reset = async () => {
    service.closeAllContextMenus();
    page.hasRows.set(true);
    page.hasMenu.set(true);
    steps.changeItems(63);
    await render();
  };

  // The CDK's container and the listeners that all triggers share are made once, and stay.
  await render();
  steps.open();
  await reset();
  const atRest = leftovers();

  const step = fc.tuple(fc.constantFrom(...Object.keys(steps)), fc.nat(63), fc.boolean());
  const property = fc.asyncProperty(
    fc.nat(2),
    fc.array(step, { maxLength: 20, size: 'max' }),
    async (way, sequence) => {
      log.length = 0;
      if (way) steps.rightClick(way);
      else steps.open();
      for (const [name, n, rendersAfter] of sequence) {
        steps[name](n);
        if (rendersAfter) await render();
        const roots = levels().filter((level) => level.hasAttribute('aria-label'));
        expect(roots).toHaveLength(log.length % 2);
        expect(!!service.current()).toBe(roots.length === 1);
      }
      await reset();

      const opened = log.filter((line) => line.startsWith('opened'));
      expect(opened).not.toEqual([]);
      expect(log).toEqual(opened.flatMap((line) => [line, line.replace('opened', 'closed')]));
      expect(leftovers()).toEqual(atRest);
      expect(jest.getTimerCount()).toBe(0);
      expect([page.entries.observed, page.enabled.observed]).toEqual([false, false]);
      expect(errors.splice(0)).toEqual([]);
    },
  );
  // No shrinking: what one run leaves behind would fail every shorter one.
  await fc.assert(property.afterEach(reset), { seed: 1, numRuns: 100, endOnFailure: true });
});
