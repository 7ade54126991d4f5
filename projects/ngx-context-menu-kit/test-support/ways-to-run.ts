import { Component, computed, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  ContextMenuDirective,
  type ContextMenuOptions,
  MenuBuilder,
  provideContextMenu,
} from 'ngx-context-menu-kit';
import { injectContextMenuActions } from 'ngx-context-menu-kit/actions';
import { withSearch, withShortcuts } from 'ngx-context-menu-kit/features';
import { pick, press, rightClick, settle, setUp } from './menus';

export interface Entry {
  name: string;
  id?: number;
  locked?: boolean;
}

/** A row whose menu has the item "Target" under the item "Parent". */
@Component({
  imports: [ContextMenuDirective],
  template: `<p
    tabindex="0"
    [contextMenu]="menu"
    [contextMenuSubject]="subject()"
    [contextMenuOptions]="options()"
  >
    Row
  </p>`,
})
export class RowPage {
  readonly subject = signal<Entry>({ name: 'A' });
  readonly options = signal<ContextMenuOptions>({});
  /** For each run of "Target", the name of its subject and those of all its subjects. */
  readonly ran: string[] = [];
  private readonly children = new MenuBuilder<Entry>();
  readonly menu = new MenuBuilder<Entry>();
  readonly parent = this.menu.newMenuItem('Parent').setChildren(this.children);
  readonly target = this.children.newMenuItem('Target').set({
    id: 'target',
    shortcut: 'F2',
    accessKey: 't',
    click: (subject, { subjects }) => {
      this.ran.push(`${subject.name} of ${subjects.map(({ name }) => name).join('')}`);
    },
  });
}

/** Shows the page in each test of the file, and fails a test that reports an error. */
export function useRowPage(): () => RowPage {
  let page: RowPage;
  let errors: string[];
  beforeEach(async () => {
    ({ errors } = setUp(provideContextMenu({}, withShortcuts(), withSearch())));
    page = TestBed.createComponent(RowPage).componentInstance;
    await settle();
  });
  afterEach(() => expect(errors).toEqual([]));
  return () => page;
}

/** One way of running "Target". A tap needs a browser, so only the browser tests have it. */
export interface Way {
  name: string;
  /** Gets as far as the last input, and gives that. Nothing is drawn between a change and that input. */
  approach(page: RowPage): Promise<() => unknown>;
  /** Whether the way has the answers of promises and observables. */
  hasAnswers: boolean;
  /** It shows no menu, and needs no trigger. */
  isFromCode?: boolean;
}

/** Its text is followed by its shortcut, and in a search by its path. */
export const shownTarget = () =>
  [...document.querySelectorAll<HTMLElement>('[role=menuitem]')].find(({ textContent }) =>
    textContent.includes('Target'),
  )!;

const row = () => document.querySelector('p')!;

async function open(): Promise<void> {
  await settle();
  rightClick(row());
  await settle();
}

async function enterParent(): Promise<void> {
  await open();
  for (const key of ['ArrowDown', 'ArrowRight']) {
    press(key);
    await settle();
  }
  expect(document.activeElement).toBe(shownTarget());
}

async function search({ options }: RowPage): Promise<void> {
  options.set({ search: true });
  await open();
  const field = document.querySelector('input')!;
  field.value = 'targ';
  field.dispatchEvent(new Event('input', { bubbles: true }));
  await settle();
  if (!document.querySelector('[data-highlighted]')) press('ArrowDown');
  await settle();
  expect(document.querySelector('[data-highlighted]')?.textContent).toContain('Target');
}

async function focusRow(): Promise<void> {
  await settle();
  row().focus();
}

const byKey = (
  name: string,
  key: string,
  prepare: (page: RowPage) => Promise<void>,
  hasAnswers = true,
): Way => ({
  name,
  hasAnswers,
  async approach(page) {
    await prepare(page);
    return () => press(key);
  },
});

export const WAYS: Way[] = [
  {
    name: 'a click',
    hasAnswers: true,
    async approach() {
      await open();
      await pick('Parent');
      const target = shownTarget();
      return () => target.click();
    },
  },
  byKey('Enter', 'Enter', enterParent),
  byKey('an access key', 't', enterParent),
  byKey('a search match', 'Enter', search),
  byKey('a shortcut in the submenu', 'F2', enterParent),
  byKey('a shortcut in the root level', 'F2', open, false),
  byKey('a shortcut on the trigger', 'F2', focusRow, false),
  {
    name: "an action's run()",
    hasAnswers: true,
    isFromCode: true,
    async approach({ menu, subject }) {
      const actions = TestBed.runInInjectionContext(() => injectContextMenuActions(menu, { subject }));
      // As a toolbar does, this reads what it would show.
      const shown = computed(() => actions()[0].children()[0]);
      shown().enabled();
      await settle();
      const action = shown();
      return () => action.run();
    },
  },
  {
    name: 'builder.click()',
    hasAnswers: false,
    isFromCode: true,
    async approach({ menu, subject }) {
      await settle();
      return () => menu.click('target', subject());
    },
  },
];
