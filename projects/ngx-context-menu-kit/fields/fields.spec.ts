import { computed, signal } from '@angular/core';
import { MenuBuilder } from 'ngx-context-menu-kit';
import { selectField, textareaField, textField } from 'ngx-context-menu-kit/fields';

describe('a field in a builder', () => {
  it('joins values() by its id, starting empty', () => {
    const menu = new MenuBuilder().add(
      textField({ id: 'name', label: 'Name' }),
      textareaField({ id: 'note', label: 'Note', value: 'Hi' }),
      selectField({ id: 'zoom', label: 'Zoom', value: 0, options: [0, 1] }),
      textField({ label: 'No id', value: 'Left out' }),
    );
    expect(menu.values()).toEqual({ name: '', note: 'Hi', zoom: 0 });
  });

  it('shares a writable signal with the app', () => {
    const value = signal('old');
    const menu = new MenuBuilder().add(textField({ id: 'name', label: 'Name', value }));
    menu.setValue('name', 'new');
    expect(value()).toBe('new');
    value.set('newer');
    expect(menu.value('name')).toBe('newer');
  });

  it('keeps an edit of a read-only signal until that changes', () => {
    const source = signal('a');
    const menu = new MenuBuilder().add(
      textField({ id: 'name', label: 'Name', value: computed(() => source()) }),
    );
    expect(menu.setValue('name', 'edited').value('name')).toBe('edited');
    source.set('b');
    expect(menu.value('name')).toBe('b');
  });

  it('does not run change for setValue()', () => {
    const change = jest.fn();
    new MenuBuilder().add(textField({ id: 'name', label: 'Name', change })).setValue('name', 'new');
    expect(change).not.toHaveBeenCalled();
  });
});

describe('a wrong config', () => {
  it.each([
    [textField, 'Name', 'textField() takes an object such as { id, label, value }'],
    [textField, {}, 'textField() needs "label" to be a string or a function, but got undefined'],
    [textField, { label: 'A', rows: 2 }, 'textField() has no option "rows". Use one of: label, value'],
    [textField, { label: 'A', type: 'file' }, /needs "type" to be .* but got "file"/],
    [textField, { label: 'A', submit: true }, 'needs "submit" to be a function, but got boolean'],
    [
      textareaField,
      { label: 'A', change: null },
      'textareaField() needs "change" to be a function, but got null',
    ],
    [textareaField, { label: 'A', events: { keyup: 'go()' } }, 'needs "events" to be an object of functions'],
    [
      selectField,
      { label: 'A', options: { a: 'A' } },
      'selectField() needs "options" to be an array or a function',
    ],
  ])('throws at the call: %p(%j)', (make, config, message) => {
    expect(() => make(config as never)).toThrow(message);
  });
});
