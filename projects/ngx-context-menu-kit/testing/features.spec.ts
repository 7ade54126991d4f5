import { TestKey } from '@angular/cdk/testing';
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ContextMenuDirective, type ContextMenuOptions, provideContextMenu } from 'ngx-context-menu-kit';
import { withSearch, withSheet, withShortcuts } from 'ngx-context-menu-kit/features';
import { ContextMenuTriggerHarness } from 'ngx-context-menu-kit/testing';

@Component({
  imports: [ContextMenuDirective],
  providers: [provideContextMenu({}, withShortcuts(), withSearch(), withSheet())],
  template: `<p tabindex="0" [contextMenu]="menu" contextMenuSubject="plan" [contextMenuOptions]="options()">
    plan
  </p>`,
})
class Files {
  readonly options = signal<ContextMenuOptions>({});
  readonly ran: string[] = [];
  readonly menu = [
    { text: 'Rename', shortcut: 'F2', click: (file: string) => this.ran.push(`rename ${file}`) },
    {
      text: 'Share',
      children: [
        { text: 'Email', shortcut: 'Mod+E', click: (file: string) => this.ran.push(`mail ${file}`) },
      ],
    },
  ];
}

async function setUp(options: ContextMenuOptions = {}) {
  const fixture = TestBed.createComponent(Files);
  fixture.componentInstance.options.set(options);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const trigger = await loader.getHarness(ContextMenuTriggerHarness.with({ selector: 'p' }));
  return { trigger, ran: fixture.componentInstance.ran };
}

it('presses shortcuts on a trigger and in its menu', async () => {
  const { trigger, ran } = await setUp();
  await trigger.pressShortcut('F2');
  await (await trigger.open()).pressShortcut('Mod+E');
  expect(ran).toEqual(['rename plan', 'mail plan']);
  // The harness reads keys as an item's `shortcut` is read.
  await trigger.pressShortcut('Del');
  await trigger.pressShortcut('control-e');
  expect(ran).toEqual(['rename plan', 'mail plan', 'mail plan']);
  await expect(trigger.pressShortcut('Hyper+E')).rejects.toThrow('"Hyper+E" cannot be pressed');
});

it('searches, and picks a match', async () => {
  const { trigger, ran } = await setUp({ search: true });
  const menu = await trigger.open();
  await menu.search('mail');
  expect(await menu.getItemTexts()).toEqual(['Email']);
  expect(await (await menu.getFocusedItem())?.getDescription()).toBe('Share');
  await menu.pressKeys(TestKey.ENTER);
  expect(ran).toEqual(['mail plan']);
});

it('closes a menu that is being searched', async () => {
  const { trigger } = await setUp({ search: true });
  await (await trigger.open()).search('mail');
  await trigger.close();
  expect(await trigger.isOpen()).toBe(false);
});

it('says so when there is no field, and no row that goes back', async () => {
  const menu = await (await setUp()).trigger.open();
  expect([await menu.hasSearch(), await menu.isSheet()]).toEqual([false, false]);
  await expect(menu.search('a')).rejects.toThrow('no search field');
  await expect(menu.goBack()).rejects.toThrow('Only a submenu in a sheet');
});

it('goes down and back in a sheet', async () => {
  const menu = await (await setUp({ sheet: true })).trigger.open();
  expect(await menu.isSheet()).toBe(true);
  const submenu = await menu.openSubmenu('Share');
  await submenu.goBack();
  expect([await menu.isOpen(), await submenu.isOpen()]).toEqual([true, false]);
});
