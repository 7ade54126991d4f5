import type { Level, MenuHandle, Tools } from 'ngx-context-menu-kit/engine';
import { listen, targetOf } from 'ngx-context-menu-kit/front';
import { take } from 'ngx-context-menu-kit/items';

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
  const { active, stops } = level.cursor;
  const controls = [...level.panel.element.children].filter(
    ({ localName }) => localName === 'button',
  ) as HTMLElement[];
  const at = controls.indexOf(targetOf(event) as HTMLElement);
  if (at >= 0 && /^(Enter| )$/.test(event.key)) {
    take(event);
    if (!event.repeat) controls[at].click();
    return true;
  }
  const step = event.key === 'ArrowUp' ? -1 : +(event.key === 'ArrowDown');
  if (!step || (at < 0 && (!active || active !== stops.at(step < 0 ? 0 : -1)))) return false;
  take(event, true);
  const next = at < 0 ? controls.at(step < 0 ? -1 : 0) : controls[at + step];
  chain.highlight(level, next ? undefined : stops.at(step < 0 ? -1 : 0), event, true);
  if (next) chain.stage.focus.enter(next);
  return true;
}
