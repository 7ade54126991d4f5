import {
  APP_SETTINGS,
  applyOptions,
  type ContextMenuOptions,
  type ContextMenuSelection,
  isFunction,
  type ItemContext,
  listOf,
  type Settings,
  validateSelection,
} from 'ngx-context-menu-kit/front';
import { followCopies } from './newest-copies';
import { peekMenu } from './walk';

/** The settings that are known before the source is resolved: they hold a menu's own only if it is there at once. */
export function settingsAtOnce(context: ItemContext): Settings {
  const own = peekMenu(context.source, context)?.options?.();
  return applyOptions(applyOptions(context.injector.get(APP_SETTINGS), own), context.options);
}

/** Settles which records a trigger's or a call's items are about. Throws for a wrong `selection`. */
export function withSubjects(asked: ItemContext, given?: ContextMenuOptions): ItemContext {
  const bound = peekMenu(asked.source, asked)?.lend?.() ?? asked;
  const { selection, subjectKey } = given ?? settingsAtOnce(bound);
  // Unsaved records have no id yet, and must not pass for each other.
  const keyOf = (record: unknown): unknown => subjectKey?.(record) ?? record;
  const chosen = readSelection(selection);
  const selected = recordsIn(chosen);
  const isSelected = (record: unknown): boolean => {
    if (!subjectKey && 'isSelected' in chosen) return chosen.isSelected(record);
    const key = keyOf(record);
    return selected.some((other) => keyOf(other) === key);
  };
  const own = listOf(bound.subject);
  const subjects = own.every(isSelected) ? [...selected] : own;
  const context: ItemContext = {
    ...asked,
    subject: own.length || !selection ? bound.subject : subjects[0],
    subjects,
    covers: selection && ((record) => !own.length && isSelected(record)),
  };
  if (subjectKey)
    followCopies(context, keyOf, selected, () => {
      const now = bound.latest?.() ?? bound;
      return [recordsIn(readSelection((given ?? settingsAtOnce(now)).selection)), listOf(now.subject)];
    });
  return context;
}

export function readSelection(selection: ContextMenuOptions['selection']): ContextMenuSelection {
  const chosen = ((isFunction(selection) ? selection() : selection) ?? []) as ContextMenuSelection;
  validateSelection(chosen);
  return chosen;
}

function recordsIn(chosen: ContextMenuSelection): unknown[] {
  return [...('selected' in chosen ? chosen.selected : chosen)];
}
