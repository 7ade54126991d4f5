import { signal } from '@angular/core';
import { fromKeyedItems, type KeyedItems } from 'ngx-context-menu-kit/adapters';
import { deferred, levels, pick, rows, settle, setUp } from '../../test-support/menus';

/** Where a menu opens on a record: the trigger's id is the record's name. */
function on(name: string) {
  const anchor = Object.assign(document.createElement('p'), { id: name });
  document.body.append(anchor);
  return { anchor, subject: { name } };
}

describe('fromKeyedItems, in an open menu', () => {
  it('gives callbacks the key, the subject and the event, with the trigger for this', async () => {
    const { open } = setUp();
    const calls: unknown[] = [];
    const pin = jest.fn(() => false);
    const source = fromKeyedItems(
      {
        pin: { name: 'Pin', callback: pin },
        line: '-----',
        more: { name: 'More', items: { print: { name: 'Print' } } },
      },
      {
        callback(key, { subject, trigger, menu }, event) {
          calls.push([key, subject.name, this.id, this === trigger, menu.subject.name, event.type]);
        },
      },
    );
    await open(source, on('A'));
    await pick('Pin');
    expect(rows()).toEqual(['Pin', '-', 'More']);
    await pick('More');
    await pick('Print');
    expect(pin).toHaveBeenCalledTimes(1);
    expect(calls).toEqual([['print', 'A', 'A', true, 'A', 'click']]);
    expect(levels()).toEqual([]);
  });

  it('asks disabled and visible for each subject', async () => {
    const { open } = setUp();
    const source = fromKeyedItems({
      never: { name: 'Never', disabled: true },
      gone: { name: 'Gone', visible: false },
      A: { name: 'Not here', disabled: (key, { subject }) => subject.name === key },
      B: {
        name: 'Only B',
        visible(key) {
          return this.id === key;
        },
      },
    });
    await open(source, on('A'));
    expect(rows()).toEqual(['(Never)', '(Not here)']);
    await open(source, on('B'));
    expect(rows()).toEqual(['(Never)', 'Not here', 'Only B']);
  });

  it('hides an item whose visible says no later', async () => {
    const { open } = setUp();
    const visible = (async () => false) as never;
    await open(fromKeyedItems({ open: { name: 'Open' }, remove: { name: 'Delete', visible } }));
    expect(rows()).toEqual(['Open']);
  });

  it('shows the items of a promise when they come, and a rejection costs one submenu', async () => {
    const { open, errors } = setUp();
    const slow = deferred<KeyedItems>();
    await open(
      fromKeyedItems({
        slow: { name: 'Slow', items: slow.promise },
        told: { name: 'Told', items: Promise.reject('No access') },
        failed: { name: 'Failed', items: Promise.reject(new Error('offline')) },
      }),
    );
    await pick('Slow');
    expect(rows()).toEqual(['(Loading…)']);
    slow.resolve({ late: { name: 'Late' } });
    await settle();
    expect(rows()).toEqual(['Late']);
    await pick('Told');
    expect(rows()).toEqual(['(No access)']);
    await pick('Failed');
    expect(rows()).toEqual(['(Could not load)']);
    expect(errors).toEqual(['offline']);
  });

  it('builds a menu once for an opening, whatever is ticked in it', async () => {
    const { open } = setUp();
    const name = signal('Draft');
    const build = jest.fn(() => fromKeyedItems({ draft: { name: name(), type: 'checkbox' } }));
    await open(build);
    await pick('Draft');
    expect(rows()).toEqual(['✓ Draft']);
    expect(build).toHaveBeenCalledTimes(1);
  });
});
