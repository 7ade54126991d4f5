import { ancestry, isTextField, passesThrough, targetOf } from 'ngx-context-menu-kit/private/front';
import type { MenuHandle } from '../menu-handle';
import type { Popups } from '../popups';
import { closesOn } from './closes-on';

/** Focus leaves a trigger that opens on it, or a script moves it from the menu to the page. */
export function watchFocusLoss(menu: MenuHandle, popups: Popups, isOpening: () => boolean): void {
  const { chain, trigger, request } = menu;
  const { focus } = chain.stage;

  // What a press outside does to the menu is up to `'outside'`, also where it moves focus.
  let followsOutsidePress = false;
  menu.on('pointerdown keydown', (event) => {
    followsOutsidePress = event.type === 'pointerdown' && !popups.isInside(event);
  });

  /** A grid focuses the cell that was clicked, and a focus trap its own host. Neither is the person moving on. */
  const staysWithTrigger = (event: Event): boolean => {
    const target = targetOf(event);
    if (target === focus.previous) return true;
    return !isTextField(target) && (passesThrough(event, trigger) || ancestry(trigger).includes(target));
  };
  const isTakenByScript = (event: Event): boolean => {
    if (!chain.takesFocus || followsOutsidePress || isOpening()) return false;
    // A dialog that closes gives focus back. Its menu is then closed as destroyed.
    if (chain.deepest.overlay.host.checkVisibility?.() === false) return false;
    return !popups.hasOpen() && !staysWithTrigger(event);
  };

  menu.on('focusin', (event) => {
    if (popups.isInside(event)) return;
    focus.settle();
    if (menu.isRunning || !closesOn(menu, 'blur')) return;
    const leavesTrigger = request.gesture?.followsFocus && !passesThrough(event, trigger);
    if (leavesTrigger || isTakenByScript(event)) menu.close('blur', event);
  });
}
