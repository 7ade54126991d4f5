import { contextOf, type Match } from 'ngx-context-menu-kit/private/front';
import { ChangeDetection } from 'ngx-context-menu-kit/private/items';

/** Checks the app, and tells whether that has given the row another record than the one that it showed. */
export function drawsAnotherRecord(match: Match): boolean {
  const { trigger, settings, element } = match;
  const { selector, subjectFor } = settings;
  const changes = trigger.injector.get(ChangeDetection);
  const look = (): { subject: unknown; markup?: string; text?: string; texts: string[] } => {
    const { subject } = contextOf(match)();
    const rows = selector && subjectFor ? [...trigger.element.querySelectorAll(selector)] : [];
    // A list with no subject may be large, and has no record to mistake.
    const row = subject === undefined ? undefined : element;
    return {
      subject,
      markup: row?.outerHTML,
      text: row?.textContent,
      texts: rows.map((row) => row.textContent),
    };
  };

  const before = look();
  changes.mark(trigger.injector);
  changes.checkNow();
  const after = look();
  // A subject may be made anew at every check, so it counts only if the row looks different too.
  if (before.subject !== after.subject) return before.markup !== after.markup;
  // `subjectFor` may have read the new order all along. Then texts have moved between rows.
  return (
    before.text !== after.text &&
    (before.texts.includes(after.text as string) || after.texts.includes(before.text as string))
  );
}
