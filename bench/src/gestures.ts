import assert from 'node:assert/strict';
import type { Cost, Tab } from './tab';

/** How many rows are behind a menu that is opened. */
export const ROWS_BEHIND_MENU = 100;

/** On the third row. */
const POINTER = { x: 200, y: 60 };
const ITEMS = `[...document.querySelectorAll('[role=menuitem]')]`;
const SHOWN_ITEMS = `${ITEMS}.filter((item) => item.checkVisibility())`;
const FIRST_SCREEN = ['Open', 'Rename', 'Delete', 'Share', 'Move to', 'Tag1', 'Tag2', 'Tag3', 'Tag4', 'Tag5'];

/** Expressions for the active item, whether it has real focus or is an active descendant, and for its text. */
export const ACTIVE_ITEM = `(document.activeElement.ariaActiveDescendantElement ?? document.activeElement.closest('[role=menuitem]'))`;
export const ACTIVE_TEXT = `${ACTIVE_ITEM}?.textContent.trim()`;

/** An expression that tells whether an item with this text shows. */
export function isShown(text: string): string {
  return `Boolean(${shownItem(text)})`;
}

/** The middle of the element that an expression gives. */
export function centreOf(tab: Tab, element: string): Promise<[x: number, y: number]> {
  const centre = '({ x, y, width, height }) => [x + width / 2, y + height / 2]';
  return tab.read(`(${centre})(${element}.getBoundingClientRect())`);
}

/** PrimeNG draws a submenu inside its item, so an item's text may go on with its children's. */
export function shownItem(text: string): string {
  return `${SHOWN_ITEMS}.find((item) => item.textContent.trim().startsWith('${text}'))`;
}

export async function showRows(tab: Tab, count: number): Promise<Cost> {
  const cost = await tab.cost(() => tab.read(`page.showRows(${count})`));
  assert.equal(await tab.read(`document.querySelectorAll('.row').length`), count);
  return cost;
}

export async function pointAtRow(tab: Tab): Promise<void> {
  await tab.page.mouse.move(POINTER.x, POINTER.y);
  await tab.twoFrames();
}

/** Windows opens a context menu on release, and the other systems on press. */
export async function rightClick({ page: { mouse } }: Tab): Promise<void> {
  await Promise.all([mouse.down({ button: 'right' }), mouse.up({ button: 'right' })]);
}

/** Right-clicks a row, and proves that the menu was drawn within the time that was measured. */
export async function openMenu(tab: Tab): Promise<Cost> {
  await pointAtRow(tab);
  const cost = await tab.cost(() => rightClick(tab));
  const texts = await tab.read<string[]>(
    `${SHOWN_ITEMS}.slice(0, 10).map((item) => item.textContent.trim())`,
  );
  assert.deepEqual(texts, FIRST_SCREEN);
  return cost;
}

export async function finishAnimations(tab: Tab): Promise<void> {
  await tab.read('document.getAnimations().forEach((animation) => animation.finish())');
  await tab.twoFrames();
}

/** Not measured. PrimeNG takes keys only some time after its animation, so Escape may need pressing again. */
export async function closeMenu(tab: Tab): Promise<void> {
  await tab.until(`${SHOWN_ITEMS}.length === 0`, async () => {
    await finishAnimations(tab);
    await tab.page.keyboard.press('Escape');
    await finishAnimations(tab);
  });
}

/** Proves that the open menu works: a real click on an item runs it with the row's subject. */
export async function pickRename(tab: Tab): Promise<void> {
  await finishAnimations(tab);
  await tab.page.getByText('Rename', { exact: true }).click();
  assert.equal(await tab.read('page.lastAction'), 'Rename Row 3');
}
