import { signal } from '@angular/core';
import { fromMenuElement } from 'ngx-context-menu-kit/adapters';
import { pick, rows, settle, setUp } from '../../test-support/menus';

/** A photo and its menu. `clicked` fills with the ids of the elements whose clicks the menu hears. */
function stage(items: string) {
  document.body.innerHTML = `<p id="photo">Photo</p><menu hidden>${items}</menu>`;
  const menu = document.querySelector('menu')!;
  const clicked: string[] = [];
  menu.addEventListener('click', ({ target }) => clicked.push((target as Element).id));
  const { open } = setUp();
  const source = fromMenuElement(menu);
  return { menu, clicked, open: () => open(source, { anchor: document.querySelector('p')! }) };
}

describe('fromMenuElement, in an open menu', () => {
  const CLOSED = `<menuitem id="rotate" label="Rotate left"></menuitem>
    <menuitem type="checkbox" label="Grid" checked></menuitem><hr>
    <menu label="Send to"><menuitem label="Mail" disabled></menuitem><command id="print" label="Print"></command></menu>
    <menuitem id="last">Details</menuitem>`;

  it.each([
    ['with end tags', CLOSED],
    ['with no end tags', CLOSED.replace(/<\/(menuitem|command)>/g, '')],
    ['with self-closing tags', CLOSED.replace(/><\/(menuitem|command)>/g, '/>')],
    ['in capitals', CLOSED.replace(/<\/?\w+|\w+=|checkbox|checked|disabled/g, (word) => word.toUpperCase())],
    [
      'with stray white space',
      CLOSED.replace(/(label|type)="(\w+)/g, '\n$1 = "\t $2\n').replace('Details', '\n Details '),
    ],
  ])('reads the same %s, and a click reaches one item', async (_, html) => {
    const { open, clicked } = stage(html);
    await open();
    expect(rows()).toEqual(['Rotate left', '✓ Grid', '-', 'Send to', 'Details']);
    await pick('Send to');
    expect(rows()).toEqual(['(Mail)', 'Print']);
    await pick('Print');
    await open();
    await pick('Details');
    expect(clicked).toEqual(['print', 'last']);
  });

  it('updates checkboxes and radios before their listeners run, and takes back a cancelled click', async () => {
    const { menu, open, clicked } = stage(`<menuitem id="g" type="checkbox" label="Grid">
      <menuitem id="s" type="radio" radiogroup="size" label="Small" checked>
      <menuitem id="l" type="radio" radiogroup="size" label="Large">
      <menuitem id="x" type="radio" radiogroup="size" label="Huge">
      <menuitem id="o" type="radio" radiogroup="other" label="Other" checked>`);
    const seen: unknown[] = [];
    const grid = menu.querySelector<HTMLInputElement>('#g')!;
    grid.addEventListener('click', (event) => seen.push(grid.checked, (event.relatedTarget as Element).id));
    menu.querySelector('#x')!.addEventListener('click', (event) => event.preventDefault());
    for (const name of ['Grid', 'Large', 'Huge']) {
      await open();
      await pick(name);
    }
    await open();
    expect(rows()).toEqual(['✓ Grid', 'Small', '✓ Large', 'Huge', '✓ Other']);
    expect([...menu.querySelectorAll('[checked]')].map(({ id }) => id)).toEqual(['g', 'l', 'o']);
    expect(seen).toEqual([true, 'photo']);
    expect(clicked).toEqual(['g', 'l', 'x']);
  });

  it('sends show once for an opening, to listeners that may change the menu and use signals', async () => {
    const { menu, open } = stage('<menuitem label="Old">');
    const shows = signal(0);
    menu.addEventListener('show', (event) => {
      shows.set(shows() + 1);
      const { textContent } = (event as MouseEvent).relatedTarget as Element;
      Object.assign(menu.firstElementChild!, { label: `Delete ${textContent}`, disabled: true });
    });
    await open();
    expect(rows()).toEqual(['(Delete Photo)']);
    shows.update((count) => count + 10);
    await settle();
    expect(shows()).toBe(11);
  });
});
