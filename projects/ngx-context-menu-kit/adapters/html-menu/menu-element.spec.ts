import fc from 'fast-check';
import { fromMenuElement } from 'ngx-context-menu-kit/adapters';
import { entriesOf, outline, read } from '../test-support/read-source';

const menuOf = (innerHTML: string) => Object.assign(document.createElement('menu'), { innerHTML });
const outlineOf = (html: string) => outline(fromMenuElement(menuOf(html)));

describe('fromMenuElement', () => {
  it('reads any menu the same, whichever end tags are left out and whatever the case and spacing', () => {
    const space = fc.constantFrom('', ' ', '\n\t ');
    const name = fc.constantFrom('menuitem', 'MENUITEM', 'MenuItem', 'command');
    const label = fc.stringMatching(/^[a-z]{1,4}$/);
    interface Part {
      html: string;
      row: unknown;
    }
    const join = (parts: Part[]) => ({
      html: parts.map(({ html }) => html).join(''),
      rows: parts.map(({ row }) => row),
    });
    const { level } = fc.letrec<{ level: ReturnType<typeof join>; part: Part }>((tie) => ({
      level: fc.array(tie('part'), { maxLength: 6 }).map(join),
      part: fc.oneof(
        { maxDepth: 3 },
        fc
          .tuple(name, label, space, fc.boolean(), fc.boolean())
          .map(([tag, text, gap, isClosed, isText]) => ({
            html:
              (isText ? `<${tag}>${gap}${text}` : `<${tag} LABEL="${gap}${text}${gap}">`) +
              gap +
              (isClosed ? `</${tag}>` : ''),
            row: text,
          })),
        fc.constant({ html: '<HR>', row: '-' }),
        fc.tuple(label, tie('level')).map(([text, { html, rows }]) => ({
          html: `<Menu label=${text}>${html}</menu>`,
          row: [text, rows],
        })),
      ),
    }));
    fc.assert(
      fc.property(level, ({ html, rows }) => {
        expect(outlineOf(html)).toEqual(rows);
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  it('puts a menu with no label between separators', () => {
    expect(outlineOf('<menuitem label=A><menu><menuitem label=B></menu>')).toEqual(['A', '-', 'B', '-']);
  });

  it('leaves out what is hidden or has an empty label, but not what follows it', () => {
    const html = `<menuitem label=A hidden><menuitem label=""><menu label=""><menuitem label=B></menu>
      <input type=hidden name=C><script>D</script><menuitem label=E>`;
    expect(outlineOf(html)).toEqual(['E']);
  });

  it('keeps a radio group to its own menu', () => {
    const menu = menuOf(
      '<menuitem type=radio label=A><menu label=M><menuitem type=radio label=B checked></menu>',
    );
    entriesOf(fromMenuElement(menu))[0]?.click?.(null, {} as never);
    expect(menu.querySelectorAll('[checked]')).toHaveLength(2);
  });

  it('makes the properties of an item reflect its attributes, keeping those set before', () => {
    const menu = menuOf('<menuitem type=checkbox label=Old checked>');
    const item = Object.assign(menu.firstElementChild!, { label: 'New' });
    expect(outline(fromMenuElement(menu))).toEqual(['New']);
    expect(item).toMatchObject({ checked: true, disabled: false, type: 'checkbox', icon: '' });
    Object.assign(item, { checked: false, disabled: true });
    expect(item.getAttributeNames()).toEqual(['type', 'label', 'disabled']);
  });

  it('gives no menu when show is cancelled', () => {
    const menu = menuOf('<menuitem label=A>');
    menu.addEventListener('show', (event) => event.preventDefault());
    expect(read(fromMenuElement(menu))).toBeNull();
  });

  it('fails only the items whose command leads in a circle', () => {
    const [first, , last] = entriesOf(
      fromMenuElement(menuOf('<menuitem id=a command=b><menuitem id=b command=a><menuitem label=C>')),
    );
    expect(() => read(first?.text)).toThrow('does not lead back to it, but got the string "a"');
    expect(read(last?.text)).toBe('C');
  });

  it('refuses anything but a <menu> at the call', () => {
    expect(() => fromMenuElement(document.createElement('ul'))).toThrow(
      'takes a <menu> element, but got <ul>',
    );
    expect(() => fromMenuElement(null as never)).toThrow('but got null');
  });
});
