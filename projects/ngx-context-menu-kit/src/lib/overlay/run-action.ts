import { isLater } from '../model/checks';
import { attempt, FAILED } from '../model/follower';
import type { Level } from '../model/level';
import type { Row } from '../model/row';
import { toggle } from '../model/toggle';
import { markForCheck } from './announcer';

/** Toggles a row and calls its action. Tells whether the menu stays open, which it never does after an error. */
export function runAction(level: Level, row: Row, event: Event, staysOpen: boolean): boolean {
  const { item, scope } = row;
  const siblings = level.sections.flatMap((section) => (section.scope === scope ? section.rows : []));
  const context = {
    ...scope.context,
    event,
    openingEvent: scope.context.event,
    menuItem: item,
    checked: toggle(
      item,
      !!row.state.checked,
      siblings.map((sibling) => sibling.item),
    ),
    keepOpen: (): void => void (staysOpen = true),
  };
  const result = attempt(scope, () => item.click?.(scope.subject, context));
  if (isLater(result) && 'then' in result) result.then(undefined, scope.report);
  markForCheck(scope.injector);
  return staysOpen && result !== FAILED;
}
