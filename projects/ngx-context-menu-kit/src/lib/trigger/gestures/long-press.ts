import { Subscription } from 'rxjs';
import { hasMoved, pointOf } from '../../dom/input';
import { listen, targetOf } from '../../dom/listen';
import { isTextField } from '../../dom/tree';
import type { Dispatch } from '../gesture';

/** What iOS would start at about the same time as the menu: text selection, and the callout of a link or image. */
const HELD_STYLES = ['-webkit-touch-callout', '-webkit-user-select', 'user-select'];

/** Opens the menu if this finger or pen stays down and still. Gives the way to stop the timer. */
export function startLongPress(
  dispatch: Dispatch,
  press: PointerEvent,
  onEnd: () => void,
): (() => void) | undefined {
  // In a text field a long press is how one selects and pastes.
  if (!/touch|pen/.test(press.pointerType) || press.button > 0 || isTextField(targetOf(press)))
    return undefined;
  const matches = dispatch.matches(press).filter(({ settings }) => settings.longPressDelay !== false);
  if (!press.isPrimary || !matches.length) return undefined;

  const [{ settings, element }] = matches;
  const timer = setTimeout(() => dispatch.openLater(press, matches), settings.longPressDelay as number);
  const stopTimer = (): void => clearTimeout(timer);
  const hold = new Subscription(onEnd);
  const end = (): void => hold.unsubscribe();
  hold.add(stopTimer);
  hold.add(suppressSelection(element as HTMLElement | undefined));

  const { document } = dispatch.opener;
  for (const type of ['pointerup', 'pointercancel', 'dragstart']) hold.add(listen(document, type, end));
  // A second finger.
  hold.add(listen(document, 'pointerdown', (other) => other === press || end()));
  hold.add(
    listen<PointerEvent>(
      document,
      'pointermove',
      (move) => hasMoved(pointOf(press), pointOf(move)) && stopTimer(),
    ),
  );
  const path = press.composedPath();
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
