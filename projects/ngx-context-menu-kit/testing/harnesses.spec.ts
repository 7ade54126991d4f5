import { TestKey } from '@angular/cdk/testing';
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MatInputHarness } from '@angular/material/input/testing';
import { MatInput } from '@angular/material/input';
import { ContextMenuModule, type ContextMenuOptions, type ContextMenuSource } from 'ngx-context-menu-kit';
import {
  ContextMenuHarness,
  ContextMenuItemHarness,
  ContextMenuTriggerHarness,
} from 'ngx-context-menu-kit/testing';
import { Subject } from 'rxjs';

@Component({
  imports: [ContextMenuModule, MatInput],
  template: `
    @for (file of ['a.txt', 'b.txt']; track file) {
      <p
        class="file"
        tabindex="0"
        [contextMenu]="source() ?? menu"
        [contextMenuSubject]="file"
        [contextMenuOptions]="options()"
      >
        File {{ file }}
      </p>
    }
    <context-menu #menu>
      <ng-template contextMenuItem let-file shortcut="Ctrl+O" (execute)="log.push('open ' + $event.item)">
        <i class="material-icons">folder</i> Open {{ file }}
      </ng-template>
      <ng-template contextMenuItem divider="true" />
      <ng-template contextMenuItem [enabled]="false" (execute)="log.push('delete')">Delete</ng-template>
      <ng-template contextMenuItem type="checkbox" [(checked)]="starred">Starred</ng-template>
      <ng-template contextMenuItem href="#help">Help</ng-template>
      <ng-template contextMenuItem [subMenu]="share">Share</ng-template>
      <ng-template contextMenuItem passive="true"><input matInput value="Note" /></ng-template>
    </context-menu>
  `,
})
class Files {
  readonly log: string[] = [];
  readonly starred = signal(false);
  readonly source = signal<ContextMenuSource>(null);
  readonly options = signal<ContextMenuOptions>({});
  readonly share = [
    { text: 'Link' },
    { text: 'Email', children: [{ text: 'Ann', click: (file: string) => this.log.push(`mail ${file}`) }] },
  ];
}

async function setUp(source: ContextMenuSource = null, options: ContextMenuOptions = {}) {
  const fixture = TestBed.createComponent(Files);
  const page = fixture.componentInstance;
  page.source.set(source);
  page.options.set(options);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const [first, second] = await loader.getAllHarnesses(ContextMenuTriggerHarness.with({ selector: '.file' }));
  return { page, loader, root: TestbedHarnessEnvironment.documentRootLoader(fixture), first, second };
}

const textsOf = (items: ContextMenuItemHarness[]) => Promise.all(items.map((item) => item.getText()));

describe('ContextMenuTriggerHarness', () => {
  it('is found by selector and text', async () => {
    const { loader } = await setUp();
    const trigger = await loader.getHarness(
      ContextMenuTriggerHarness.with({ selector: '.file', text: /b\./ }),
    );
    expect(await trigger.getText()).toBe('File b.txt');
  });

  it('asks for a selector, unless a subclass has one', async () => {
    class FileHarness extends ContextMenuTriggerHarness {
      static override hostSelector = '.file';
    }
    const { loader } = await setUp();
    await expect(loader.getHarness(ContextMenuTriggerHarness)).rejects.toThrow(/with\(\{ selector/);
    expect(() => ContextMenuTriggerHarness.with({} as never)).toThrow('needs your selector');
    expect(await loader.getAllHarnesses(FileHarness)).toHaveLength(2);
  });

  it('opens and closes its own menu only', async () => {
    const { first, second } = await setUp();
    const menu = await first.open();
    expect([await first.isOpen(), await second.isOpen(), await second.getMenu()]).toEqual([
      true,
      false,
      null,
    ]);
    await second.close();
    expect(await menu.isOpen()).toBe(true);
    await first.close();
    expect([await menu.isOpen(), await first.isOpen(), await menu.getItems()]).toEqual([false, false, []]);
  });

  it.each([
    ['keyboard', 'contextmenu'],
    ['click', 'click'],
    ['click', 'hover'],
    ['click', 'focus'],
    ['dblclick', 'dblclick'],
  ])('opens by %s a trigger with openOn %s, twice running', async (gesture, openOn) => {
    const { first, page } = await setUp(null, { openOn });
    await first.open(gesture);
    await (await first.open(gesture)).pick(/^Open/);
    expect(page.log).toEqual(['open a.txt']);
  });

  it('picks along a path, for its own subject while another menu is open', async () => {
    const { first, second, page } = await setUp();
    await first.open();
    await second.pick('Share', 'Email', 'Ann');
    expect(page.log).toEqual(['mail b.txt']);
    expect(await second.isOpen()).toBe(false);
  });

  it('tells when no menu opens', async () => {
    const { first } = await setUp([]);
    expect(await first.tryOpen()).toBeNull();
    await expect(first.open()).rejects.toThrow('No menu opened on "contextmenu"');
  });
});

describe('ContextMenuHarness', () => {
  it('lists the items without icons, shortcuts, separators or passive rows', async () => {
    const menu = await (await setUp()).first.open();
    expect(await menu.getItemTexts()).toEqual(['Open a.txt', 'Delete', 'Starred', 'Help', 'Share']);
  });

  it('filters the items by state', async () => {
    const { first } = await setUp();
    await first.pick('Starred');
    const menu = await first.open();
    expect(await textsOf(await menu.getItems({ disabled: true }))).toEqual(['Delete']);
    expect(await textsOf(await menu.getItems({ checked: true }))).toEqual(['Starred']);
    expect(await textsOf(await menu.getItems({ hasSubmenu: true }))).toEqual(['Share']);
    expect(await (await menu.getItem({ text: /e/, disabled: false, checked: true })).getText()).toBe(
      'Starred',
    );
  });

  it('finds levels by label from the document root, and closes one with those below it', async () => {
    const { first, root } = await setUp(null, { ariaLabel: 'File' });
    await (await first.open()).openSubmenu('Share', 'Email');
    const labels = async () =>
      Promise.all((await root.getAllHarnesses(ContextMenuHarness)).map((menu) => menu.getLabel()));
    expect(await labels()).toEqual(['File', 'Share', 'Email']);
    expect(await root.getAllHarnesses(ContextMenuItemHarness)).toHaveLength(8);
    await (await root.getHarness(ContextMenuHarness.with({ label: 'Share' }))).close();
    expect(await labels()).toEqual(['File']);
  });

  it('presses keys and tells which item has focus', async () => {
    const { first, page } = await setUp();
    const menu = await first.open('keyboard');
    expect(await (await menu.getFocusedItem())?.getText()).toBe('Open a.txt');
    await menu.pressKeys('sh', TestKey.RIGHT_ARROW, TestKey.DOWN_ARROW, TestKey.ENTER, TestKey.ENTER);
    expect(page.log).toEqual(['mail a.txt']);
  });

  it('loads the harnesses of what is inside it', async () => {
    const menu = await (await setUp()).first.open();
    expect(await (await menu.getHarness(MatInputHarness)).getValue()).toBe('Note');
  });

  it.each([
    [
      ['Paste'],
      'No item has text = "Paste". The menu shows: "Open a.txt", "Delete", "Starred", "Help", "Share".',
    ],
    [['Delete'], '"Delete" is disabled.'],
    [['Share'], '"Share" has a submenu.'],
    [['Help', 'More'], '"Help" has no submenu.'],
  ])('refuses to pick %j, and says why', async ([text, ...rest], message) => {
    const { first, page } = await setUp();
    await expect(first.pick(text, ...rest)).rejects.toThrow(message);
    expect(page.log).toEqual([]);
  });

  it('tells that it is loading, and that it has closed', async () => {
    const items = new Subject<{ text: string }[]>();
    const menu = await (await setUp(items)).first.open();
    expect(await menu.isLoading()).toBe(true);
    await expect(menu.pick('Late')).rejects.toThrow('still loading');
    items.next([{ text: 'Late' }]);
    expect(await menu.isLoading()).toBe(false);
    await menu.pick('Late');
    await expect(menu.pick('Late')).rejects.toThrow('has closed');
  });

  it('reaches every item of a level too long to be drawn at once', async () => {
    const click = jest.fn();
    const texts = Array.from({ length: 210 }, (_, index) => `Item ${index}`);
    const menu = await (await setUp(texts.map((text) => ({ text, click })))).first.open();
    expect((await menu.getItems()).length).toBeLessThan(texts.length);
    expect(await menu.getItemTexts()).toEqual(texts);
    await menu.pick('Item 120');
    expect(click.mock.calls[0][1].menuItem.text).toBe('Item 120');
  }, 120_000);
});

describe('ContextMenuItemHarness', () => {
  it('reads the shortcut and the link', async () => {
    const menu = await (await setUp()).first.open();
    const [open, help] = [await menu.getItem(/^Open/), await menu.getItem('Help')];
    expect([await open.getShortcut(), await open.getHref()]).toEqual(['Control+O', null]);
    expect([await help.getShortcut(), await help.getHref()]).toEqual([null, '#help']);
  });

  it('clicks a disabled item to no effect', async () => {
    const { first, page } = await setUp();
    const menu = await first.open();
    await (await menu.getItem('Delete')).click();
    expect([page.log, await menu.isOpen()]).toEqual([[], true]);
  });

  it('gives its submenu only while that is open', async () => {
    const share = await (await (await setUp()).first.open()).getItem('Share');
    expect(await share.getSubmenu()).toBeNull();
    await share.openSubmenu();
    expect(await (await share.getSubmenu())?.getItemTexts()).toEqual(['Link', 'Email']);
  });
});

describe('the state of an item', () => {
  it('has a description and a dash, which are no part of its text', async () => {
    const { first } = await setUp([
      { text: 'Save', description: 'To this device' },
      { text: 'All', type: 'checkbox', indeterminate: true },
    ]);
    const menu = await first.open();
    const [save, all] = await menu.getItems();
    expect([await save.getDescription(), await all.getDescription()]).toEqual(['To this device', '']);
    expect([await all.isIndeterminate(), await all.isChecked()]).toEqual([true, false]);
    expect(await textsOf(await menu.getItems({ description: /device/ }))).toEqual(['Save']);
    expect(await textsOf(await menu.getItems({ indeterminate: true }))).toEqual(['All']);
  });

  it.each(['ltr', 'rtl'])('is split: it runs, and so do the items of its submenu (%s)', async (dir) => {
    const log: string[] = [];
    const children = [{ text: 'As text', click: () => log.push('text') }];
    const { first } = await setUp([
      { text: 'Cut' },
      { text: 'Paste', split: true, children, click: () => log.push('paste') },
    ]);
    document.querySelector('.file')!.setAttribute('dir', dir);
    await (await first.open()).pick('Paste', 'As text');
    await (await first.open()).pick('Paste');
    expect(log).toEqual(['text', 'paste']);
  });
});
