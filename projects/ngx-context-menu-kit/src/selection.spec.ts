import { settle } from '../test-support/menus';
import { type Entry, useRowPage, WAYS } from '../test-support/ways-to-run';

const page = useRowPage();

/** The row is that of file A, among the files A to E. */
interface Case {
  name: string;
  /** The names of the selected files, in their order. */
  chosen?: string;
  locked?: string;
  subjectKey?: (file: Entry) => unknown;
  setUp?: () => unknown;
  ran: string[];
  /** With no menu open, a key is about the selection even from a row outside it. */
  ranOnTrigger?: string[];
}

const CASES: Case[] = [
  { name: 'a selected subject stands for all', ran: ['A of EBA'] },
  { name: 'another stands alone', chosen: 'BC', ran: ['A of A'], ranOnTrigger: ['B of BC'] },
  { name: 'one locked file among five refuses them all', chosen: 'ABCDE', locked: 'D', ran: [] },
  {
    name: 'records that have no key yet are each their own',
    subjectKey: (file) => file.id,
    ran: ['A of EBA'],
  },
  {
    name: 'a record with no key outside the selection stands alone',
    chosen: 'BC',
    subjectKey: () => null,
    ran: ['A of A'],
    ranOnTrigger: ['B of BC'],
  },
  {
    name: 'an item for one record does not run on several',
    setUp: () => page().target.set({ appliesTo: undefined }),
    ran: [],
  },
  {
    name: "a parent's appliesTo holds for its child",
    setUp: () => {
      page().target.set({ appliesTo: undefined });
      page().parent.set({ appliesTo: 'many' });
    },
    ran: ['A of EBA'],
  },
  {
    name: "an item for any number is asked once, so another's lock does not count",
    locked: 'E',
    setUp: () => page().target.set({ appliesTo: 'any' }),
    ran: ['A of EBA'],
  },
];

function arrange({ chosen = 'EBA', locked, subjectKey = (file) => file.name, setUp }: Case): void {
  const files = [...'ABCDE'].map((name) => ({ name, locked: name === locked }));
  const selection = () => [...chosen].flatMap((name) => files.filter((file) => file.name === name));
  page().subject.set(files[0]);
  page().menu.setOptions({ selection, subjectKey });
  page().target.set({ appliesTo: 'many', enabled: (file) => !file.locked });
  setUp?.();
}

describe.each(WAYS)('with a selection, by $name', (way) => {
  test.each(CASES)('$name', async (given) => {
    arrange(given);
    const pick = await way.approach(page());
    pick();
    await settle();
    const { ran, ranOnTrigger = ran } = given;
    expect(page().ran).toEqual(way.name === 'a shortcut on the trigger' ? ranOnTrigger : ran);
  });
});
