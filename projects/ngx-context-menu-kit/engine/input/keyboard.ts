import { isComposing, listen, passesThrough, targetOf } from 'ngx-context-menu-kit/private/front';
import { take } from 'ngx-context-menu-kit/private/items';
import type { Level } from '../levels/level';
import { onControlKey } from './control-keys';
import { keyOf } from './key-press';
import type { MenuHandle } from './menu-handle';
import { escape, onMenuKey } from './menu-keys';
import type { Popups } from './popups';
import { Typeahead } from './typeahead';

/** Decides whose each key is: a popup's, a control's, the menu's or the page's. Gives what does so for a new level. */
export function watchKeyboard(menu: MenuHandle, popups: Popups): (level: Level) => void {
  const { chain } = menu;
  const typeahead = new Typeahead();
  let popupKey: Event | undefined;

  // On the window, so that the menu has a key before any of the app's shortcuts.
  menu.on<KeyboardEvent>('keydown', (event) => {
    const level = chain.levelAt(event);
    // Asked before any control has closed its popup for this key.
    if (popups.isOver(event) || (event.key === 'Escape' && popups.takeDismissal())) {
      // The key goes on to the document, where the CDK hands it to the top overlay.
      popupKey = event;
      return chain.deepest.overlay.blockKeys();
    }
    // Some controls take every Escape, also with their popup closed.
    const isSpare = event.key === 'Escape' && targetOf(event).matches?.('[aria-expanded=false]');
    if (isComposing(event) || (level?.cursor.slotAt(event)?.row.type === 'passive' && !isSpare)) return;
    if (level || isAdrift(menu, event)) onMenuKey(menu, typeahead, event);
    else onPageKey(menu, event);
  });

  // A control in a passive row has its keys first.
  return (level) => {
    const onKey = (event: KeyboardEvent): unknown => event === popupKey || onControlKey(menu, level, event);
    level.lifetime.add(listen(level.panel.element, 'keydown', onKey, false));
  };
}

/** Whether focus should be in the menu, but the browser or the app has put it back in the page. */
function isAdrift({ chain }: MenuHandle, event: Event): boolean {
  return (
    chain.takesFocus &&
    [document, document.body, chain.stage.focus.previous].includes(targetOf(event) as HTMLElement)
  );
}

function onPageKey(menu: MenuHandle, event: KeyboardEvent): void {
  const { chain, trigger, request } = menu;
  if (event.key === 'Escape') return escape(menu, event);
  if (chain.takesFocus) return;
  if (keyOf(event) === 'Tab') return menu.close('tab', event);
  if (event.key !== 'ArrowDown') return;
  const isForMenu = request.gesture?.followsPointer || passesThrough(event, trigger);
  if (!isForMenu) return;
  take(event, true);
  chain.takesFocus = true;
  const { cursor } = chain.current;
  chain.highlight(chain.current, cursor.active ?? cursor.initial, event, true);
}
