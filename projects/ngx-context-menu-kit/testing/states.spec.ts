import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ContextMenuDirective, type ContextMenuItem, provideContextMenu } from 'ngx-context-menu-kit';
import { withAlternates } from 'ngx-context-menu-kit/features';
import { ContextMenuTriggerHarness } from 'ngx-context-menu-kit/testing';
import { Subject } from 'rxjs';

@Component({ template: 'glyph' })
class Glyph {}

@Component({
  imports: [ContextMenuDirective],
  template: `<p [contextMenu]="menu" contextMenuSubject="a" [contextMenuOptions]="options">a</p>`,
})
class Files {
  menu: ContextMenuItem[] = [];
  options = {};
}

async function open(menu: ContextMenuItem[], options = {}) {
  TestBed.configureTestingModule({ providers: [provideContextMenu({}, withAlternates())] });
  const fixture = TestBed.createComponent(Files);
  Object.assign(fixture.componentInstance, { menu, options });
  const loader = TestbedHarnessEnvironment.loader(fixture);
  return (await loader.getHarness(ContextMenuTriggerHarness.with({ selector: 'p' }))).open();
}

it('tells a busy item from a refused one, and reads past a component icon', async () => {
  const answer = new Subject<boolean>();
  const menu = await open([
    { text: 'Delete', enabled: answer, icon: { component: Glyph } },
    { text: 'Move', enabled: false },
  ]);
  const [pending, refused] = await menu.getItems();
  expect(await pending.getText()).toBe('Delete');
  expect([await pending.isBusy(), await refused.isBusy()]).toEqual([true, false]);
  answer.next(true);
  await (await menu.host()).hover();
  expect(await pending.isBusy()).toBe(false);
});

it('tells of a radio that only some records have', async () => {
  const radio: ContextMenuItem = {
    type: 'radio',
    text: 'Low',
    appliesTo: 'many',
    checked: (name) => name === 'a',
  };
  const item = await (await open([radio], { selection: ['a', 'b'] })).getItem('Low');
  expect([await item.isIndeterminate(), await item.isChecked()]).toEqual([true, false]);
});

it('shows alternates, and picks one', async () => {
  const click = jest.fn();
  const menu = await open([{ text: 'Open' }, { text: 'Trash', alternate: { text: 'Erase', click } }]);
  expect(await menu.getItemTexts()).toEqual(['Open', 'Trash']);
  await menu.showAlternates();
  expect(await menu.getItemTexts()).toEqual(['Open', 'Erase']);
  await menu.pick('Erase');
  expect(click).toHaveBeenCalledWith('a', expect.anything());
});
