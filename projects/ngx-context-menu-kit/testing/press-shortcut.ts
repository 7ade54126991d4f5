import { type TestElement, TestKey } from '@angular/cdk/testing';
import { parseKeys } from 'ngx-context-menu-kit/private/items';

const CHARACTERS: Record<string, string | undefined> = { Space: ' ', Plus: '+' };

/** Presses keys that are written as an item's `shortcut` is, such as `Del` or `Mod+Shift+K`. */
export async function pressShortcut(element: TestElement, shortcut: string): Promise<void> {
  const keys = parseKeys(shortcut);
  const key = keys && testKeyOf(keys.key);
  if (!keys || key === undefined)
    throw new Error(
      `ngx-context-menu-kit: "${shortcut}" cannot be pressed. Write it like "Delete" or "Mod+Shift+K".`,
    );
  const held = {
    control: keys.modifiers.includes('Control'),
    meta: keys.modifiers.includes('Meta'),
    alt: keys.modifiers.includes('Alt'),
    shift: keys.modifiers.includes('Shift'),
  };
  await element.sendKeys(held, key);
}

/** A character stands for itself. The CDK writes `PageUp` as `PAGE_UP`, and `ArrowUp` as `UP_ARROW`. */
function testKeyOf(name: string): TestKey | string | undefined {
  if (name.length === 1) return name.toLowerCase();
  const member = name
    .replace(/^Page/, 'Page_')
    .replace(/^Arrow(.+)/, '$1_Arrow')
    .toUpperCase();
  return CHARACTERS[name] ?? TestKey[member as keyof typeof TestKey];
}
