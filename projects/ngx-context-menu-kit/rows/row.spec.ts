import { signal } from '@angular/core';
import { Subject } from 'rxjs';
import { deferred, fail, item, items, pick, rows, settle, setUp } from '../test-support/menus';

const [other] = items('Other');

describe('enabled and visible', () => {
  test.each([
    ['true', true, ['Cut', 'Copy']],
    ['false', false, ['(Cut)']],
    ['undefined', undefined, ['(Cut)']],
    ['a truthy result', () => 'yes', ['Cut', 'Copy']],
    ['a falsy result', () => 0, ['(Cut)']],
    ['a promise of false', Promise.resolve(false), ['(Cut)']],
    ['a promise of true', Promise.resolve(true), ['Cut', 'Copy']],
    ['a pending promise', deferred().promise, ['(Cut)']],
  ])('given as %s', async (_, condition, expected) => {
    await setUp().open([
      { text: 'Cut', enabled: condition as never },
      { text: 'Copy', visible: condition as never },
    ]);
    expect(rows()).toEqual(expected);
  });

  test('a disabled item does not run, and the menu stays', async () => {
    const click = jest.fn();
    await setUp().open([{ text: 'Cut', enabled: false, click }]);
    await pick('Cut');
    expect(click).not.toHaveBeenCalled();
    expect(rows()).toEqual(['(Cut)']);
  });

  test('a menu whose only item may yet show is not empty', async () => {
    const visible = deferred<boolean>();
    await setUp().open([{ text: 'Cut', visible: visible.promise }]);
    expect(rows()).toEqual(['(Loading…)']);
    visible.resolve(true);
    await settle();
    expect(rows()).toEqual(['Cut']);
  });
});

describe('later values', () => {
  test('pending text shows that it is loading, and the rest works meanwhile', async () => {
    const text = deferred<string>();
    await setUp().open([{ text: text.promise }, other], { texts: { loading: 'Wait' } });
    expect(rows()).toEqual(['(Wait)', 'Other']);
    text.resolve('3 GB free');
    await settle();
    expect(rows()).toEqual(['3 GB free', 'Other']);
  });

  test('a function of the subject runs again as the app changes', async () => {
    const verb = signal('Star');
    await setUp().open([{ text: (name) => `${verb()} ${name}` }], { subject: 'A' });
    verb.set('Unstar');
    await settle();
    expect(rows()).toEqual(['Unstar A']);
  });

  test('a function that gave an observable runs once, and that is followed until closing', async () => {
    const texts = new Subject<string>();
    const text = jest.fn(() => texts);
    const menu = await setUp().open([{ text }]);
    for (const next of ['1 left', '0 left']) {
      texts.next(next);
      await settle();
      expect(rows()).toEqual([next]);
    }
    menu.close();
    expect(text).toHaveBeenCalledTimes(1);
    expect(texts.observed).toBe(false);
  });

  test('an item that leaves the list lets go of its observable', async () => {
    const text = new Subject<string>();
    const source = signal([{ text }, other]);
    await setUp().open(source);
    expect(text.observed).toBe(true);
    source.set([other]);
    await settle();
    expect(text.observed).toBe(false);
  });
});

describe('a failing callback costs one item and is reported once', () => {
  test.each([
    ['text throws', { text: fail }, '(Could not load)'],
    ['text rejects', { text: async () => fail() }, '(Could not load)'],
    ['enabled throws', { enabled: fail }, '(Cut)'],
    ['enabled rejects', { enabled: async () => fail() }, '(Cut)'],
    ['visible throws', { visible: fail }, '(Cut)'],
    ['icon throws', { icon: fail }, 'Cut'],
  ])('%s', async (_, fields, row) => {
    const { open, errors } = setUp();
    await open([
      { text: 'Cut', ...fields },
      { type: 'checkbox', text: 'Wrap', checked: signal(false), keepOpen: true },
    ]);
    await pick('Wrap');
    expect(rows()).toEqual([row, '✓ Wrap']);
    expect(errors).toEqual(['Broken']);
  });

  test.each([
    ['throws', fail],
    ['rejects', async () => fail()],
  ])('an action that %s still closes the menu', async (_, click) => {
    const { open, errors } = setUp();
    await open([{ text: 'Cut', click }]);
    await pick('Cut');
    expect(rows()).toEqual([]);
    expect(errors).toEqual(['Broken']);
  });
});

test('a radio sets the signal of its group', async () => {
  const group = signal(0);
  const radios = ['Name', 'Size'].map((text, value) => ({ type: 'radio', text, group, value }) as const);
  const { open } = setUp();
  await open(radios);
  expect(rows()).toEqual(['✓ Name', 'Size']);
  await pick('Size');
  expect(group()).toBe(1);
});

test.each(['onclick', 'ONCLICK', 'href', 'src', 'not a name'])('attributes refuses "%s"', async (name) => {
  const { open, errors } = setUp();
  await open([{ text: 'Cut', attributes: { [name]: 'value', 'data-kind': 'edit' } }]);
  expect(item('Cut').hasAttribute(name)).toBe(false);
  expect(item('Cut').dataset['kind']).toBe('edit');
  expect(errors).toEqual([expect.stringContaining(`"${name}"`)]);
});
