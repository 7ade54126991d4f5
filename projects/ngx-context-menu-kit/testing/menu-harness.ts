import {
  ComponentHarness,
  ContentContainerComponentHarness,
  HarnessPredicate,
  manualChangeDetection,
  parallel,
  type TestElement,
  TestKey,
} from '@angular/cdk/testing';
import type {
  ContextMenuHarnessFilters,
  ContextMenuItemHarnessFilters,
  ContextMenuSectionHarnessFilters,
} from './filters';
import { pressShortcut } from './press-shortcut';
import { readText } from './read-text';

// The harnesses make each other, so they share a file.

/** A level that is animating out is inert. */
const MENU = '.ngx-contextmenu > [role="menu"]:not([inert] *)';

/** How often to press Page Down for a row that is not drawn. Without layout, as in jsdom, a page is one row. */
const MAX_PAGES = 200;

/** One open level of a menu. It is outside the fixture, so load it from the document root or from a trigger. */
export class ContextMenuHarness extends ContentContainerComponentHarness {
  /** Matches every open level, the root first. */
  static hostSelector = MENU;

  /** A query for the levels that match. */
  static with(filters: ContextMenuHarnessFilters = {}): HarnessPredicate<ContextMenuHarness> {
    return new HarnessPredicate(this, filters).addOption('label', filters.label, (menu, label) =>
      HarnessPredicate.stringMatches(menu.getLabel(), label),
    );
  }

  /** Whether this level is still open. */
  async isOpen(): Promise<boolean> {
    const host = await this.host();
    return (await host.getProperty<boolean>('isConnected')) && host.matchesSelector(MENU);
  }

  /** Whether the level is waiting for its items. */
  async isLoading(): Promise<boolean> {
    return (await (await this.host()).getAttribute('aria-busy')) === 'true';
  }

  /** The accessible name: `ariaLabel`, or for a submenu its item's text. */
  async getLabel(): Promise<string> {
    const host = await this.host();
    const itemId = (await host.getAttribute('aria-labelledby'))?.split(' ')[0];
    if (!itemId) return (await host.getAttribute('aria-label')) ?? '';
    return readText(await this.documentRootLocatorFactory().locatorFor(`[id="${itemId}"]`)());
  }

  /** The text of the option `heading`, or `null`. */
  async getHeading(): Promise<string | null> {
    return (await (await this.locatorForOptional('.ngx-contextmenu-heading')())?.text()) ?? null;
  }

  /** The sections that are drawn. A header makes one too. */
  async getSections(filters: ContextMenuSectionHarnessFilters = {}): Promise<ContextMenuSectionHarness[]> {
    return (await this.isOpen()) ? this.locatorForAll(ContextMenuSectionHarness.with(filters))() : [];
  }

  /** The commands, checkboxes and radios that are drawn. In a level of more than 200 rows, that is not all of them. */
  async getItems(filters: ContextMenuItemHarnessFilters = {}): Promise<ContextMenuItemHarness[]> {
    return (await this.isOpen()) ? this.locatorForAll(ContextMenuItemHarness.with(filters))() : [];
  }

  /** The text of every item. A level of more than 200 rows is paged through, which moves the highlight. */
  async getItemTexts(): Promise<string[]> {
    const texts: string[] = [];
    await this.#findItem(async (item) => {
      texts.push(await item.getText());
      return false;
    });
    return texts;
  }

  /** The first item with this text or these filters, paged to if need be. Throws if there is none. */
  async getItem(query: string | RegExp | ContextMenuItemHarnessFilters): Promise<ContextMenuItemHarness> {
    const filters = typeof query === 'string' || query instanceof RegExp ? { text: query } : query;
    const predicate = ContextMenuItemHarness.with(filters);
    const item = await this.#findItem((candidate) => predicate.evaluate(candidate));
    if (item) return item;
    throw harnessError(`No item has ${predicate.getDescription()}. ${await this.#describe()}`);
  }

  /** The item that has focus, or `null`. With focus in the search field, it is the highlighted one. */
  async getFocusedItem(): Promise<ContextMenuItemHarness | null> {
    const items = await this.getItems();
    const field = await this.#searchField();
    const id = (await field?.isFocused()) && (await field?.getAttribute('aria-activedescendant'));
    if (id) return this.locatorForOptional(ContextMenuItemHarness.with({ selector: `[id="${id}"]` }))();
    const focused = await parallel(() => items.map((item) => item.isFocused()));
    return items[focused.indexOf(true)] ?? null;
  }

  /** Opens the submenus along a path of texts, and gives the last. */
  async openSubmenu(...path: (string | RegExp)[]): Promise<ContextMenuHarness> {
    if (!path.length) return this;
    const submenu = await (await this.getItem(path[0])).openSubmenu();
    return submenu.openSubmenu(...path.slice(1));
  }

  /** Runs the item at the end of a path of texts, such as `pick('Share', 'Email')`. Throws if a person could not. */
  async pick(...path: [string | RegExp, ...(string | RegExp)[]]): Promise<void> {
    const menu = await this.openSubmenu(...path.slice(0, -1));
    const item = await menu.getItem(path[path.length - 1]);
    if (await item.isDisabled()) throw harnessError(`"${await item.getText()}" is disabled.`);
    if ((await item.hasSubmenu()) && !(await item.isSplit())) {
      throw harnessError(`"${await item.getText()}" has a submenu. Add one of its items to the path.`);
    }
    await item.click();
  }

  /** Presses keys in the menu, one after another. They go to the level that has the highlight. */
  async pressKeys(...keys: (string | TestKey)[]): Promise<void> {
    const root = this.documentRootLocatorFactory();
    for (const key of keys) {
      const focused = await root.locatorForOptional(`${MENU} :focus, .ngx-contextmenu-search > :focus`)();
      await (focused ?? (await this.host())).sendKeys(key);
    }
  }

  /** Presses a shortcut in the open menu, such as `'F2'` or `'Mod+D'`. It needs `withShortcuts()`. */
  async pressShortcut(keys: string): Promise<void> {
    await pressShortcut(await this.host(), keys);
  }

  /** Holds Alt down, so that each item's `alternate` takes its row. It needs `withAlternates()`. */
  async showAlternates(): Promise<void> {
    await (await this.host()).dispatchEvent('keydown', { key: 'Alt', altKey: true });
  }

  /** Whether this level has a search field, which `withSearch()` adds. */
  async hasSearch(): Promise<boolean> {
    return !!(await this.#searchField());
  }

  /** Replaces the text in the search field. The items are then the matches, and their descriptions their paths. */
  async search(text: string): Promise<void> {
    const field = await this.#searchField();
    if (!field) throw harnessError('The menu has no search field. See withSearch() and the option "search".');
    await field.focus();
    await field.setInputValue(text);
    await field.dispatchEvent('input');
  }

  /** Whether this level is shown as a bottom sheet, by `withSheet()`. */
  async isSheet(): Promise<boolean> {
    return (await this.host()).matchesSelector('.ngx-contextmenu-sheet > *');
  }

  /** Taps the row that leads from a sheet's submenu back to its parent. */
  async goBack(): Promise<void> {
    const back = await this.#beside('.ngx-contextmenu-back');
    if (!back) throw harnessError('Only a submenu in a sheet has a row that goes back.');
    await back.click();
  }

  /** Closes this level and its submenus with Escape. */
  async close(): Promise<void> {
    const [expanded] = await this.getItems({ selector: '[aria-expanded="true"]' });
    await (await expanded?.getSubmenu())?.close();
    if (await (await this.#searchField())?.getProperty('value')) await this.search('');
    if (await this.isOpen()) await (await this.host()).sendKeys(TestKey.ESCAPE);
  }

  #searchField(): Promise<TestElement | null> {
    return this.#beside('.ngx-contextmenu-search > input');
  }

  /** What a feature has put in this level, outside the element with the role `menu`. */
  async #beside(selector: string): Promise<TestElement | null> {
    if (!(await this.isOpen())) return null;
    const id = await (await this.host()).getAttribute('id');
    return this.documentRootLocatorFactory().locatorForOptional(`${selector}[aria-controls="${id}"]`)();
  }

  async #findItem(
    matches: (item: ContextMenuItemHarness) => Promise<boolean>,
  ): Promise<ContextMenuItemHarness | undefined> {
    const drawn = await this.getItems();
    // Only a level that draws a window of its rows states their number.
    const count = Number(await (await drawn[0]?.host())?.getAttribute('aria-setsize'));
    // Keys draw at once, and a check of the whole app for each of thousands of rows would be slow.
    return manualChangeDetection(async () => {
      // With Ctrl, which a search field leaves to the rows.
      if (count) await (await this.host()).sendKeys({ control: true }, TestKey.HOME);
      for (let index = 0; index < (count || drawn.length); index++) {
        const item = count ? await this.#pageTo(index + 1) : drawn[index];
        if (await matches(item)) return item;
      }
      return undefined;
    });
  }

  async #pageTo(position: number): Promise<ContextMenuItemHarness> {
    class ItemAtPosition extends ContextMenuItemHarness {
      static override hostSelector = `[aria-posinset="${position}"]`;
    }
    for (let pages = 0; pages < MAX_PAGES; pages++) {
      const item = await this.locatorForOptional(ItemAtPosition)();
      if (item) return item;
      await (await this.host()).sendKeys(TestKey.PAGE_DOWN);
    }
    throw harnessError(`Page Down did not reach item ${position}.`);
  }

  async #describe(): Promise<string> {
    if (!(await this.isOpen())) return 'The menu has closed.';
    if (await this.isLoading()) return 'The menu is still loading.';
    const items = await this.getItems();
    const texts = await parallel(() => items.map((item) => item.getText()));
    return `The menu shows: ${texts.map((text) => `"${text}"`).join(', ')}.`;
  }
}

/** A command, checkbox or radio in an open menu. */
export class ContextMenuItemHarness extends ContentContainerComponentHarness {
  // One compound selector: from inside an element, jsdom 28 cannot match an ancestor that has a :not().
  /** Matches the items of every open level. */
  static hostSelector = 'a[role]:is(.ngx-contextmenu > [role="menu"] > li > *):not([inert], [inert] *)';

  /** A query for the items that match. */
  static with(filters: ContextMenuItemHarnessFilters = {}): HarnessPredicate<ContextMenuItemHarness> {
    return new HarnessPredicate(this, filters)
      .addOption('text', filters.text, (item, text) => HarnessPredicate.stringMatches(item.getText(), text))
      .addOption('disabled', filters.disabled, async (item, state) => (await item.isDisabled()) === state)
      .addOption('checked', filters.checked, async (item, state) => (await item.isChecked()) === state)
      .addOption(
        'indeterminate',
        filters.indeterminate,
        async (item, state) => (await item.isIndeterminate()) === state,
      )
      .addOption('description', filters.description, (item, text) =>
        HarnessPredicate.stringMatches(item.getDescription(), text),
      )
      .addOption(
        'hasSubmenu',
        filters.hasSubmenu,
        async (item, state) => (await item.hasSubmenu()) === state,
      );
  }

  /** The text, without the icon, the description and the shortcut. */
  async getText(): Promise<string> {
    return readText(await this.host());
  }

  /** The second line, or an empty string. */
  async getDescription(): Promise<string> {
    return (await (await this.locatorForOptional('.ngx-contextmenu-description')())?.text()) ?? '';
  }

  /** The shortcut in ARIA's key names, such as `Control+C`, or `null`. */
  getShortcut(): Promise<string | null> {
    return this.#attribute('aria-keyshortcuts');
  }

  /** Where the item links to, or `null`. */
  getHref(): Promise<string | null> {
    return this.#attribute('href');
  }

  /** Whether the item cannot run. */
  async isDisabled(): Promise<boolean> {
    return (await this.#attribute('aria-disabled')) === 'true';
  }

  /** Whether the item is a checked checkbox or radio. */
  async isChecked(): Promise<boolean> {
    return (await this.#attribute('aria-checked')) === 'true';
  }

  /** Whether the item is a checkbox or radio that shows a dash. */
  async isIndeterminate(): Promise<boolean> {
    return (await this.#attribute('data-indeterminate')) !== null;
  }

  /** Whether the item waits for a condition, or for its handler's promise. */
  async isBusy(): Promise<boolean> {
    return (await this.#attribute('aria-busy')) === 'true';
  }

  /** Whether the item has focus. */
  async isFocused(): Promise<boolean> {
    return (await this.host()).isFocused();
  }

  /** Whether the item has a submenu. */
  async hasSubmenu(): Promise<boolean> {
    return (await this.#attribute('aria-haspopup')) === 'menu';
  }

  /** Whether the item has a submenu and also runs. `click()` runs it, and `openSubmenu()` does not. */
  async isSplit(): Promise<boolean> {
    return (await this.host()).hasClass('ngx-contextmenu-split');
  }

  /** Clicks the item, even a disabled one. */
  async click(): Promise<void> {
    await (await this.host()).click();
  }

  /** The item's submenu if it is open, else `null`. */
  async getSubmenu(): Promise<ContextMenuHarness | null> {
    const id = await this.#attribute('aria-controls');
    if (!id) return null;
    return this.documentRootLocatorFactory().locatorForOptional(
      ContextMenuHarness.with({ selector: `[id="${id}"]` }),
    )();
  }

  /** Opens the item's submenu and gives it. Throws if there is none to open. */
  async openSubmenu(): Promise<ContextMenuHarness> {
    if (!(await this.hasSubmenu())) throw harnessError(`"${await this.getText()}" has no submenu.`);
    if (await this.isDisabled()) throw harnessError(`"${await this.getText()}" is disabled.`);
    await ((await this.isSplit()) ? this.#pressForward() : this.click());
    const submenu = await this.getSubmenu();
    if (!submenu) throw harnessError(`The submenu of "${await this.getText()}" did not open.`);
    return submenu;
  }

  /** A click on the arrow would need layout, which jsdom lacks. */
  async #pressForward(): Promise<void> {
    if (await this.getSubmenu()) return;
    const host = await this.host();
    const isRtl = await host.matchesSelector('.ngx-contextmenu-host[dir="rtl"] *');
    await host.focus();
    await host.sendKeys(isRtl ? TestKey.LEFT_ARROW : TestKey.RIGHT_ARROW);
  }

  async #attribute(name: string): Promise<string | null> {
    return (await this.host()).getAttribute(name);
  }
}

/** A section in an open menu, or the rows under a header. */
export class ContextMenuSectionHarness extends ComponentHarness {
  /** Matches the sections of every open level. */
  static hostSelector = '.ngx-contextmenu-header[role="group"]:not([inert] *)';

  /** A query for the sections that match. */
  static with(filters: ContextMenuSectionHarnessFilters = {}): HarnessPredicate<ContextMenuSectionHarness> {
    return new HarnessPredicate(this, filters).addOption('name', filters.name, (section, name) =>
      HarnessPredicate.stringMatches(section.getName(), name),
    );
  }

  /** Its `text`, or an empty string. */
  async getName(): Promise<string> {
    return readText(await this.host());
  }

  /** Its own items, without those of a section inside it. */
  async getItems(filters: ContextMenuItemHarnessFilters = {}): Promise<ContextMenuItemHarness[]> {
    const ids = (await (await this.host()).getAttribute('aria-owns'))?.split(' ') ?? [];
    const items = await this.documentRootLocatorFactory().locatorForAll(
      ContextMenuItemHarness.with(filters),
    )();
    const itemIds = await parallel(() => items.map(async (item) => (await item.host()).getAttribute('id')));
    return items.filter((_, index) => ids.includes(itemIds[index] ?? ''));
  }
}

export function harnessError(message: string): Error {
  return new Error(`ngx-context-menu-kit: ${message}`);
}
