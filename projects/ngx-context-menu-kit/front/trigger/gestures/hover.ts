import { Subscription } from 'rxjs';
import { listen } from '../../dom/listen';
import { ancestry } from '../../dom/tree';
import type { Gesture } from '../gesture';
import { clickOrDown } from './click-or-down';

/** A pointer that rests on the trigger. A finger cannot rest there, nor can a keyboard, so a tap and Down stand in. */
export const hover: Gesture = {
  isPassive: true,
  ownsPress: true,
  followsPointer: true,
  listen(dispatch) {
    let wait = Subscription.EMPTY;
    return {
      pointerover(event: PointerEvent): void {
        const matches = dispatch.matches(event);
        const [match] = matches;
        if (
          !match ||
          event.pointerType === 'touch' ||
          ancestry(event.relatedTarget as Node | null).includes(match.node)
        )
          return;
        wait.unsubscribe();
        const waiting = new Subscription();
        wait = waiting;
        let latest = event;
        const timer = setTimeout(() => {
          waiting.unsubscribe();
          // Merely passing by must not take away a menu that someone is using.
          if (!dispatch.isOpen(match) && !dispatch.state.active?.takesFocus)
            dispatch.openLater(latest, matches);
        }, match.settings.hoverDelay);
        waiting.add(() => clearTimeout(timer));
        waiting.add(
          listen<PointerEvent>(match.element, 'pointermove', (move) => {
            latest = move;
          }),
        );
        waiting.add(listen(match.element, 'pointerleave', () => waiting.unsubscribe(), false));
      },
      ...clickOrDown(dispatch),
    };
  },
};
