import { ComponentHarness, HarnessPredicate, TestKey } from '@angular/cdk/testing';
import type { ContextMenuTriggerHarnessFilters } from './filters';
import { ContextMenuHarness, harnessError } from './menu-harness';
import { pressShortcut } from './press-shortcut';
import { readText } from './read-text';

/** An element that opens a menu, through `[contextMenu]`, `selector`, `attach()` or a handler of its own. */
export class ContextMenuTriggerHarness extends ComponentHarness {
  /** An idle trigger leaves no mark in the DOM, so this matches nothing. Use `with()`, or override it in a subclass. */
  static hostSelector = '[use="ContextMenuTriggerHarness.with({ selector })"]';

  /** A query for the elements that match `selector` and the other filters. */
  static with(filters: ContextMenuTriggerHarnessFilters): HarnessPredicate<ContextMenuTriggerHarness> {
    if (!filters?.selector)
      throw harnessError("A trigger needs your selector, as in with({ selector: '.row' }).");
    // The CDK finds elements by the class's selector, and only then filters them.
    const type = class ContextMenuTriggerHarness extends this {
      static override hostSelector = filters.selector;
    };
    return new HarnessPredicate<ContextMenuTriggerHarness>(type, filters).addOption(
      'text',
      filters.text,
      (trigger, text) => HarnessPredicate.stringMatches(trigger.getText(), text),
    );
  }

  /** The element's text, with white space collapsed. */
  async getText(): Promise<string> {
    return readText(await this.host());
  }

  /**
   * Opens the menu and gives it, or throws if none opens. `gesture` is `'contextmenu'` (the default), `'keyboard'`
   * for Shift+F10, `'click'`, which also opens hover and focus triggers, or the name of any DOM event.
   */
  async open(
    gesture: 'contextmenu' | 'keyboard' | 'click' | (string & {}) = 'contextmenu',
  ): Promise<ContextMenuHarness> {
    const menu = await this.tryOpen(gesture);
    if (menu) return menu;
    throw harnessError(
      `No menu opened on "${gesture}". It may be empty, disabled or vetoed, or open on another gesture.`,
    );
  }

  /** Like `open`, but gives `null` if no menu opens. */
  async tryOpen(
    gesture: 'contextmenu' | 'keyboard' | 'click' | (string & {}) = 'contextmenu',
  ): Promise<ContextMenuHarness | null> {
    // A second click would close a menu button's menu, and a menu left open could be taken for this one.
    await (await this.#rootMenu())?.close();
    const host = await this.host();
    if (gesture === 'contextmenu') {
      const { width, height } = await host.getDimensions();
      await host.rightClick(width / 2, height / 2);
    } else if (gesture === 'click') await host.click('center');
    else if (gesture === 'keyboard') await host.sendKeys({ shift: true }, TestKey.F10);
    else await host.dispatchEvent(gesture);
    return this.#rootMenu();
  }

  /** Opens the menu with a right-click unless it is open, and runs the item at the end of a path of texts. */
  async pick(...path: [string | RegExp, ...(string | RegExp)[]]): Promise<void> {
    await ((await this.getMenu()) ?? (await this.open())).pick(...path);
  }

  /** Focuses the element and presses a shortcut, such as `'F2'` or `'Mod+D'`. It needs `withShortcuts()`. */
  async pressShortcut(keys: string): Promise<void> {
    await pressShortcut(await this.host(), keys);
  }

  /** Whether a menu is open on this element. */
  async isOpen(): Promise<boolean> {
    return (await this.host()).hasClass('context-menu-open');
  }

  /** The menu that is open on this element, or `null`. */
  async getMenu(): Promise<ContextMenuHarness | null> {
    return (await this.isOpen()) ? this.#rootMenu() : null;
  }

  /** Closes this element's menu, if it is open. */
  async close(): Promise<void> {
    await (await this.getMenu())?.close();
  }

  #rootMenu(): Promise<ContextMenuHarness | null> {
    return this.documentRootLocatorFactory().locatorForOptional(ContextMenuHarness)();
  }
}
