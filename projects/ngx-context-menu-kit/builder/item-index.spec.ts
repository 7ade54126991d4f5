import fc from 'fast-check';
import { ContextMenuBuilder, MenuBuilder, MenuItemBuilder } from 'ngx-context-menu-kit';

const builder = new ContextMenuBuilder();
const ids = (count: number) => Array.from({ length: count }, (_, index) => `item ${index}`);

describe('work grows with the menu, and no faster', () => {
  /** How often the menu reads its first item, which a walk from the top always does. */
  function readsOfFirstItem(count: number, use: (menu: MenuBuilder, ids: string[]) => void): number {
    let reads = 0;
    const first = new Proxy(builder.newMenuItem('First'), {
      get(item, name) {
        reads++;
        return Reflect.get(item, name);
      },
    });
    use(builder.newMenu().add(first), ids(count));
    return reads;
  }

  test.each<[string, (menu: MenuBuilder, ids: string[]) => void]>([
    [
      'get() and change every item',
      (menu, ids) => {
        for (const id of ids) menu.add({ id });
        for (const id of ids) menu.get(id)!.set({ id, text: id }).setEnabled(false).setCheckbox();
      },
    ],
    [
      'add each item unless it is there',
      (menu, ids) => {
        for (const id of ids) if (!menu.get(id)) menu.newMenuItem(id).setId(id);
      },
    ],
    [
      'grow a tree from a flat list',
      (menu, ids) => {
        for (const [index, id] of ids.entries()) {
          const parent = index ? (menu.get(ids[Math.floor(index / 2)])!.children as MenuBuilder) : menu;
          parent.newMenuItem(id).setId(id).setChildren(builder.newMenu());
        }
      },
    ],
    [
      'add, read and set each value',
      (menu, ids) => {
        for (const id of ids) menu.add({ id, type: 'checkbox' }).setValue(id, !menu.value(id));
      },
    ],
    [
      'read and set each radio group',
      (menu, ids) => {
        for (const group of ids) menu.add({ type: 'radio', group }, { type: 'radio', group });
        menu.values();
        for (const group of ids) menu.setValue(group, 1);
      },
    ],
    [
      'read items by index',
      (menu, ids) => {
        for (const id of ids) menu.add({ id });
        for (let index = 1; index < menu.items.length; index++) menu.items[index].setText('Seen');
      },
    ],
  ])('%s', (_, use) => {
    expect(readsOfFirstItem(100, use)).toBe(readsOfFirstItem(10, use));
  });
});

test('get() gives what a fresh walk would, after any changes', () => {
  const IDS = ['a', 'b', 'c', 'd', 'e', 'f'];

  function walkFor(root: MenuBuilder, id: string): MenuItemBuilder | undefined {
    const sources = new Set<unknown>([root]);
    for (const source of sources) {
      const entries = source instanceof MenuBuilder ? source.items : ((source ?? []) as MenuItemBuilder[]);
      const found = entries.find((item) => item.id === id);
      if (found) return found;
      for (const item of entries) sources.add(item.children);
    }
    return undefined;
  }

  const steps = fc.array(fc.tuple(fc.nat(9), fc.nat(2), fc.nat(5), fc.nat(5)), {
    maxLength: 60,
    size: 'max',
  });
  const holds = fc.property(steps, (steps) => {
    const menus = [builder.newMenu(), builder.newMenu(), builder.newMenu()];
    const array: MenuItemBuilder[] = [];
    const items = IDS.map(() => builder.newMenuItem());
    for (const [kind, menuNumber, itemNumber, other] of steps) {
      const menu = menus[menuNumber];
      const item = items[itemNumber];
      const check = () => IDS.forEach((id) => expect(menu.get(id)).toBe(walkFor(menu, id)));
      const change = [
        () => menu.add(item),
        () => menu.newMenuItem().setId(IDS[other]),
        () => menu.newMenuItem().setChildren([...menus, array][other % 4]),
        () => menu.newMenuItemAt(0).setId(IDS[other]),
        () => menu.removeLast(),
        () => item.setId(IDS[other]),
        () => item.setChildren([...menus, array][other]),
        () => array.splice(other % 2, 1, item),
        check,
        check,
      ][kind];
      change();
    }
  });
  fc.assert(holds, { seed: 1, numRuns: 500 });
});

test('get() and items give radios that are settled, as they come and change', () => {
  const menu = builder.newMenu();
  const isChecked = (item?: MenuItemBuilder) => (item!.checked as () => boolean)();
  expect(menu.get('a')).toBeUndefined();
  menu.add({ id: 'a', type: 'radio' }, { id: 'b', type: 'radio' });
  expect(isChecked(menu.get('a'))).toBe(true);
  menu.get('b')!.set({ checked: true });
  expect(isChecked(menu.get('a'))).toBe(false);
  menu.items[0].set({ checked: true });
  expect(menu.items.map(isChecked)).toEqual([true, false]);
});
