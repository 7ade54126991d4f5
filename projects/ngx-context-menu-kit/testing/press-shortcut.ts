import { type TestElement, TestKey } from '@angular/cdk/testing';

/** Presses keys written as `aria-keyshortcuts` has them, such as `Control+Shift+K`. `Ctrl` and `Mod` are understood too. */
export async function pressShortcut(element: TestElement, keys: string): Promise<void> {
  const modifiers = keys.toLowerCase().split(/\+(?=.)/);
  const name = modifiers.pop() as string;
  const key = name.length === 1 ? name : name === 'space' ? ' ' : name === 'plus' ? '+' : namedKey(name);
  if (
    key === undefined ||
    modifiers.some((modifier) => !/^(mod|ctrl|control|alt|shift|meta)$/.test(modifier))
  )
    throw new Error(
      `ngx-context-menu-kit: "${keys}" cannot be pressed. Write it like "Delete" or "Mod+Shift+K".`,
    );
  const isApple = /Mac|iPhone|iPad/.test(navigator.platform + navigator.userAgent);
  const has = (...names: string[]): boolean => names.some((modifier) => modifiers.includes(modifier));
  const held = {
    control: has('ctrl', 'control') || (has('mod') && !isApple),
    meta: has('meta') || (has('mod') && isApple),
    alt: has('alt'),
    shift: has('shift'),
  };
  await element.sendKeys(held, key);
}

/** The CDK writes `PageUp` as `PAGE_UP`, and `ArrowUp` as `UP_ARROW`. */
function namedKey(name: string): TestKey | undefined {
  const member = name
    .replace(/^page/, 'page_')
    .replace(/^arrow(.+)/, '$1_arrow')
    .toUpperCase();
  return TestKey[member as keyof typeof TestKey];
}
