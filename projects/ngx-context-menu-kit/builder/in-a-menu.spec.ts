import { ContextMenuBuilder } from 'ngx-context-menu-kit';
import { deferred, item, items, levels, pick, press, rows, settle, setUp } from '../test-support/menus';

const builder = new ContextMenuBuilder();

test('text from a promise shows loading, then the answer or the failure', async () => {
  const [quota, plan] = [deferred<string>(), deferred<string>()];
  const click = jest.fn();
  const menu = builder.newMenu();
  menu.newMenuItem().setTextPromise(quota.promise).setClick(click);
  menu.newMenuItem().setTextPromise(plan.promise);
  const { open, errors } = setUp();
  await open(menu);
  expect(rows()).toEqual(['(Loading…)', '(Loading…)']);
  quota.resolve('3 GB free');
  plan.reject(new Error('offline'));
  await settle();
  expect(rows()).toEqual(['3 GB free', '(Could not load)']);
  expect(errors).toEqual(['offline']);
  await pick('3 GB free');
  expect(click).toHaveBeenCalledTimes(1);
});

test('an item keeps focus while the list changes around it, and new options reach the open menu', async () => {
  const menu = builder.newMenu().add(...items('b'));
  await setUp().open(menu);
  press('ArrowDown');
  for (const [change, expected] of [
    [() => menu.newMenuItem('c'), ['b', 'c']],
    [() => menu.newMenuItemAt(0, 'a'), ['a', 'b', 'c']],
    [() => menu.addSeparatorAt(1), ['a', '-', 'b', 'c']],
    [() => menu.add(false, { text: 'd' }, builder.newMenuItem('e')), ['a', '-', 'b', 'c', 'd', 'e']],
    [() => menu.removeLast(), ['a', '-', 'b', 'c', 'd']],
    [() => menu.removeAt(0), ['b', 'c', 'd']],
  ] as const) {
    change();
    await settle();
    expect(rows()).toEqual(expected);
    expect(document.activeElement).toBe(item('b'));
  }
  menu.clear().addHeader('New').setOptions({ ariaLabel: 'Rebuilt' });
  await settle();
  expect(rows()).toEqual(['New']);
  expect(levels()[0].getAttribute('aria-label')).toBe('Rebuilt');
});

test('giving the service itself as a menu is an error that points to newMenu()', () => {
  const { service } = setUp();
  expect(() => service.open(builder as never)).toThrow('newMenu()');
  expect(levels()).toEqual([]);
});

describe('the controls of a submenu', () => {
  function fontMenu() {
    const click = jest.fn();
    const font = builder.newMenu();
    for (const size of ['Small', 'Large'])
      font.newMenuItem(size).setRadio('size', size.toLowerCase(), size === 'Large');
    font.newMenuItem('Bold', click).setId('bold').setCheckbox(true, ['normal', 'bold']);
    const menu = builder.newMenu();
    menu.newMenuItem('Font').setChildren(font);
    const { open } = setUp();
    const openFont = async (subject = 'A') => {
      await open(menu, { subject });
      await pick('Font');
    };
    return { menu, click, openFont };
  }

  test('are remembered between openings, for any subject, and read as values', async () => {
    const { menu, openFont } = fontMenu();
    expect(menu.values()).toEqual({ size: 'large', bold: 'bold' });
    for (const text of ['Small', 'Bold']) {
      await openFont();
      await pick(text);
    }
    await openFont('B');
    expect(rows()).toEqual(['✓ Small', 'Large', 'Bold']);
    expect(menu.values()).toEqual({ size: 'small', bold: 'normal' });
  });

  test('follow setValues() while they are shown, and run no action', async () => {
    const { menu, click, openFont } = fontMenu();
    await openFont();
    expect(rows()).toEqual(['Small', '✓ Large', '✓ Bold']);
    menu.setValues({ size: 'small', bold: 'normal' });
    await settle();
    expect(rows()).toEqual(['✓ Small', 'Large', 'Bold']);
    expect(click).not.toHaveBeenCalled();
  });

  test('are run by click(id) with no menu shown, and found by get(id)', async () => {
    const { menu, click, openFont } = fontMenu();
    menu.click('bold', 'from code').get('bold')!.setText('Heavy');
    await settle();
    expect(click.mock.calls).toEqual([['from code', expect.objectContaining({ checked: false })]]);
    expect(levels()).toEqual([]);
    await openFont();
    expect(rows()).toEqual(['Small', '✓ Large', 'Heavy']);
  });
});
