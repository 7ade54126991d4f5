import type { Level, MenuHandle, Tools } from 'ngx-context-menu-kit/private/engine';
import { listen, targetOf } from 'ngx-context-menu-kit/private/front';
import { take } from 'ngx-context-menu-kit/private/items';

/** Puts the handle, which closes the sheet, above a level. A submenu also gets the row that goes back. */
export function addControls(menu: MenuHandle, level: Level, { create, setAttributes }: Tools): void {
  const { panel, parent, parentRow, rowList } = level;
  const add = (name: string, onClick: (event: Event) => void): HTMLElement => {
    const button = Object.assign(create('button', name), { type: 'button' });
    button.setAttribute('aria-controls', panel.id);
    listen(button, 'click', onClick);
    panel.element.prepend(button);
    return button;
  };
  const back = parent && add('back', (event) => menu.chain.closeBelow(parent, event));
  const handle = add('handle', (event) => menu.close('outside', event));
  const drawn = (): void => {
    const { back: backWord = 'Back', close = 'Close' } = rowList.words;
    setAttributes(handle, { 'aria-label': close });
    if (!back || !parentRow) return;
    const title = parent.cursor.textOf(parentRow);
    if (title !== back.textContent) back.textContent = title;
    setAttributes(back, { 'aria-label': `${backWord}, ${title}` });
  };
  panel.hooks.push({ drawn });
  drawn();
}

/** Up and Down go round through the controls and the rows, and Enter and Space press a control. Tells whether the key did. */
export function useControls({ chain }: MenuHandle, event: KeyboardEvent): boolean {
  const level = chain.current;
  const controls = [...level.panel.element.children].filter(
    ({ localName }) => localName === 'button',
  ) as HTMLElement[];
  const focused = controls.find((control) => control === targetOf(event));
  if (focused && (event.key === 'Enter' || event.key === ' ')) {
    take(event);
    if (!event.repeat) focused.click();
    return true;
  }
  if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return false;
  const step = event.key === 'ArrowUp' ? -1 : 1;
  if (!focused && !isOnLastRow(level, step)) return false;

  take(event, true);
  const control = focused ? controls[controls.indexOf(focused) + step] : firstOf(controls, step);
  const row = control ? undefined : firstOf(level.cursor.stops, step);
  chain.highlight(level, row, event, true);
  if (control) chain.stage.focus.enter(control);
  return true;
}

/** Whether the highlight has no further row to go to in this direction. */
function isOnLastRow({ cursor }: Level, step: 1 | -1): boolean {
  return !!cursor.active && cursor.active === cursor.stops.at(step < 0 ? 0 : -1);
}

/** The first that is met in this direction. */
function firstOf<T>(list: T[], step: 1 | -1): T | undefined {
  return list.at(step < 0 ? -1 : 0);
}
