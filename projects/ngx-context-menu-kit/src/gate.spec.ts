import { signal } from '@angular/core';
import { Subject } from 'rxjs';
import { settle } from '../test-support/menus';
import { type RowPage, shownTarget, useRowPage, WAYS } from '../test-support/ways-to-run';

const page = useRowPage();

// A key that is refused for want of an answer says so in development mode.
beforeAll(() => {
  jest.spyOn(console, 'warn').mockImplementation();
});

/** Plain fields, which tell nobody of a change. */
interface Flags {
  isLocked?: boolean;
  isHidden?: boolean;
  isParentLocked?: boolean;
  isParentHidden?: boolean;
}

function obeyFlags({ target, parent }: RowPage): Flags {
  const flags: Flags = {};
  target.setEnabled(() => !flags.isLocked).setVisible(() => !flags.isHidden);
  parent.setEnabled(() => !flags.isParentLocked).setVisible(() => !flags.isParentHidden);
  return flags;
}

const REFUSALS: [reason: string, refuse: (flags: Flags) => unknown][] = [
  ['is disabled', (flags) => (flags.isLocked = true)],
  ['is hidden', (flags) => (flags.isHidden = true)],
  ['has a disabled parent', (flags) => (flags.isParentLocked = true)],
  ['has a hidden parent', (flags) => (flags.isParentHidden = true)],
  ['has no answer yet', () => page().target.setEnabled(() => new Promise<boolean>(() => undefined))],
  ['has a parent with no answer yet', () => page().parent.setEnabled(new Subject<boolean>())],
];

const isLocked = signal(false);
afterEach(() => isLocked.set(false));

const OUTDATINGS: [cause: string, outdate: () => unknown][] = [
  ['a setter', () => page().target.setEnabled(() => false)],
  ['a signal that it read', () => isLocked.set(true)],
];

const isShownDisabled = () => shownTarget().matches('[aria-disabled=true]');

describe.each(WAYS)('rule 29: $name', (way) => {
  test('runs an item that may run, once', async () => {
    obeyFlags(page());
    const pick = await way.approach(page());
    pick();
    await settle();
    expect(page().ran).toEqual(['A of A']);
  });

  test.each(REFUSALS)('refuses an item that, as of just now, %s', async (_, refuse) => {
    const flags = obeyFlags(page());
    const pick = await way.approach(page());
    refuse(flags);
    pick();
    await settle();
    expect(page().ran).toEqual([]);
  });

  test(`${way.hasAnswers ? 'goes by' : 'does not wait for'} an async answer`, async () => {
    const enabled = jest.fn(async () => true);
    page().target.setEnabled(enabled);
    const pick = await way.approach(page());
    pick();
    await settle();
    expect(page().ran).toEqual(way.hasAnswers ? ['A of A'] : []);
    // A toolbar has no opening to bound the age of the answer that it shows.
    const asksAfresh = way.hasAnswers && way.isFromCode;
    expect(enabled).toHaveBeenCalledTimes(asksAfresh ? 2 : 1);
  });

  for (const [cause, outdate] of way.hasAnswers ? OUTDATINGS : []) {
    test(`drops an async answer that ${cause} has outdated`, async () => {
      page().target.setEnabled(() => !isLocked() && Promise.resolve(true));
      const pick = await way.approach(page());
      if (!way.isFromCode) expect(isShownDisabled()).toBe(false);
      outdate();
      pick();
      await settle();
      expect(page().ran).toEqual([]);
      if (!way.isFromCode) expect(isShownDisabled()).toBe(true);
    });
  }
});
