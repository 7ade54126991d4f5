import type { Row } from 'ngx-context-menu-kit/private/rows';
import { CONTROL } from '../panel/controls';
import { textNodes } from '../panel/row-text';

export const CHECK_BOX = 'input:is([type=checkbox], [type=radio])';

/** Whether picking the row does something, whatever its content does. */
export function hasAction({ item, isCheckable }: Row): boolean {
  return !!item.click || isCheckable;
}

/** The one element in an item's content that a pick of the row stands for, wherever it hits and by whatever input. */
export function innerControl(row: Row, body: Element): Element | undefined {
  const [control, second] = body.querySelectorAll(CONTROL);
  if (!row.state.content || second || control?.matches(':disabled')) return undefined;
  if (!hasAction(row)) return control ?? wholeOf(body);
  // Beside an action, a button or a link that is only part of the row is a second thing to do.
  if (!control) return undefined;
  const isWholeLink = control.matches('a') && holdsAllText(control, body);
  return control.matches(CHECK_BOX) || isWholeLink ? control : undefined;
}

/** The innermost element that holds all of the row's text, and so may have the `(click)` that the row is for. */
function wholeOf(body: Element): Element | undefined {
  return [...body.querySelectorAll('*')].reverse().find((element) => holdsAllText(element, body));
}

function holdsAllText(element: Element, body: Element): boolean {
  const words = textNodes([body]).filter(({ data }) => data.trim());
  return words.length > 0 && words.every((node) => element.contains(node));
}
