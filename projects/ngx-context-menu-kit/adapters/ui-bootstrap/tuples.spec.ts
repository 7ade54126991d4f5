import type { ContextMenuItem } from 'ngx-context-menu-kit';
import { fail, pick, rows, settle, setUp } from '../../test-support/menus';
import { entriesOf, outline, read } from '../test-support/read-source';
import type { TupleOption } from './types';
import { fromTuples } from 'ngx-context-menu-kit/adapters';

const itemOf = (option: TupleOption) => entriesOf(fromTuples([option]))[0] as ContextMenuItem;

describe('fromTuples', () => {
  it('reads the list afresh at each opening', () => {
    const options: TupleOption[] = [['Cut']];
    const source = fromTuples(options);
    options.push(null, { text: 'More', children: [['Paste']] });
    expect(outline(source)).toEqual(['Cut', '-', ['More', ['Paste']]]);
  });

  it('makes one entry of an option, so that a level holds as many as any other', () => {
    expect(read(fromTuples([['Cut'], { text: 'Copy' }]))).toHaveLength(2);
  });

  it('takes a promise of a function of the subject', async () => {
    const source = fromTuples(Promise.resolve((name: string) => [[name]]));
    expect(outline(await read(source, 'Ann'))).toEqual(['Ann']);
  });

  it.each([
    [undefined, false],
    [true, false],
    [false, true],
    [0, true],
    [null, true],
  ])('for an action that returns %p, keepOpen is %p', (result, stays) => {
    const keepOpen = jest.fn();
    itemOf(['Run', () => result]).click?.(null, { keepOpen } as never);
    expect(keepOpen).toHaveBeenCalledTimes(stays ? 1 : 0);
  });

  it('reads html from an element, or from a list of them as jqLite gives', () => {
    const element = Object.assign(document.createElement('a'), { innerHTML: '<abbr>Go</abbr>' });
    for (const html of [element, () => ({ 0: element, length: 1 })]) {
      const { inputs } = itemOf({ html }).content as { inputs: Record<string, unknown> };
      expect(read(inputs['markup'])).toBe('<span><abbr>Go</abbr></span>');
    }
  });

  it('opens options that contain themselves one level at a time', () => {
    const options: TupleOption[] = [];
    options.push(['Again', options]);
    expect(entriesOf(entriesOf(fromTuples(options))[0]?.children)).toHaveLength(1);
  });

  it('refuses functions that never end in a list, through promises too', async () => {
    const again = (): unknown => again;
    const later = async (): Promise<unknown> => later;
    expect(() => read(fromTuples(again as never))).toThrow('but got a function');
    await expect(read(fromTuples(later as never))).rejects.toThrow('but got a function');
  });

  it('refuses anything else at the call', () => {
    expect(() => fromTuples('menu' as never)).toThrow(
      /fromTuples\(\) takes an array .* but got the string "menu"/,
    );
  });
});

describe('fromTuples, in an open menu', () => {
  it('reads the dividers, displayed, later text and children of objects', async () => {
    const { open } = setUp();
    const source = fromTuples(async (name) => [
      { text: () => Promise.resolve('Later') },
      { text: 'Hidden', displayed: () => false, hasTopDivider: true },
      { text: 'Next' },
      { text: 'Fenced', hasTopDivider: true, hasBottomDivider: () => true },
      { text: 'Move', children: () => [{ text: `Out of ${name}` }] },
    ]);
    await open(source, { subject: 'A' });
    // The text is asked for only once the options have come.
    await settle();
    expect(rows()).toEqual(['Later', 'Next', '-', 'Fenced', '-', 'Move']);
    await pick('Move');
    expect(rows()).toEqual(['Out of A']);
  });

  it('asks displayed once, and its dividers go by the answer when that comes later', async () => {
    const { open } = setUp();
    const displayed = jest.fn(async () => false);
    const fenced = { text: 'Fenced', displayed, hasTopDivider: true, hasBottomDivider: true };
    await open(fromTuples([['Cut'], fenced as never, ['Copy']]));
    expect(rows()).toEqual(['Cut', 'Copy']);
    expect(displayed).toHaveBeenCalledTimes(1);
  });

  it('loses one row to a wrong or failing option, and reports each once', async () => {
    const { open, errors } = setUp();
    const click = jest.fn();
    await open(
      fromTuples([[5 as never], { text: 'Fails', displayed: fail, hasBottomDivider: true }, ['Fine', click]]),
    );
    expect(rows().filter((row) => row !== '-')).toEqual(['(Could not load)', '(Fails)', 'Fine']);
    await pick('Fine');
    expect(click).toHaveBeenCalledTimes(1);
    expect(errors.sort()).toEqual([
      'Broken',
      expect.stringContaining('the text of option 0 takes a string or a function, but got 5'),
    ]);
  });
});
