import { Subscription } from 'rxjs';
import { sendContextMenu } from '../../dom/context-menu-event';
import { hasMoved, pointOf } from '../../dom/input';
import { listen, targetOf } from '../../dom/listen';
import { isElement } from '../../model/guards';
import type { Dispatch } from '../gesture';
import { isNative } from './native-menu';

/** What iOS would start at about the same time as the menu: text selection, and the callout of a link or image. */
const HELD_STYLES = ['-webkit-touch-callout', '-webkit-user-select', 'user-select'];

/** Opens the menu if this finger or pen stays down and still. Gives the way to stop the timer. */
export function startLongPress(
  dispatch: Dispatch,
  press: PointerEvent,
  onEnd: () => void,
): (() => void) | undefined {
  if (!/touch|pen/.test(press.pointerType) || press.button > 0 || !press.isPrimary) return undefined;
  const match = dispatch
    .matches(press)
    .find((match) => isNative(press, match, true) || match.settings.longPressDelay !== false);
  if (!match || isNative(press, match, true)) return undefined;

  const { settings, element } = match;
  const path = press.composedPath() as Element[];
  // The press may have had the app draw its target anew.
  const send = (): unknown =>
    sendContextMenu(press, path.find((node) => node.isConnected && isElement(node)) as Element);
  const timer = setTimeout(send, settings.longPressDelay as number);
  const stopTimer = (): void => clearTimeout(timer);
  const hold = new Subscription(onEnd);
  const end = (): void => hold.unsubscribe();
  hold.add(stopTimer);
  hold.add(suppressSelection(element as HTMLElement | undefined));

  const document = targetOf(press).ownerDocument;
  hold.add(listen(document, 'pointerup pointercancel dragstart', end));
  // A second finger.
  hold.add(listen(document, 'pointerdown', (other) => other === press || end()));
  hold.add(
    listen<PointerEvent>(
      document,
      'pointermove',
      (move) => hasMoved(pointOf(press), pointOf(move)) && stopTimer(),
    ),
  );
  hold.add(
    listen(document, 'scroll', (scroll) => path.some((node) => node === scroll.target) && stopTimer()),
  );
  return stopTimer;
}

function suppressSelection(element: HTMLElement | undefined): () => void {
  const style = element?.style;
  const before = HELD_STYLES.map((name) => style?.getPropertyValue(name) ?? '');
  for (const name of HELD_STYLES) style?.setProperty(name, 'none');
  return () => HELD_STYLES.forEach((name, index) => style?.setProperty(name, before[index]));
}
