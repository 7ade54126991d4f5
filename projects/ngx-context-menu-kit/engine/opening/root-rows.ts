import { isSignal } from '@angular/core';
import { isFunction } from 'ngx-context-menu-kit/private/front';
import type { ChangeDetection } from 'ngx-context-menu-kit/private/items';
import type { RowList } from 'ngx-context-menu-kit/private/rows';

/** Reads the sources of the root level for the first time. */
export function readSources(root: RowList, changes: ChangeDetection): void {
  // A source function may change the app's state, for example to note which row was clicked.
  const callsApp = root.sources.some(({ context: { source } }) => isFunction(source) && !isSignal(source));
  // The trigger's own source is read last, so that a `<context-menu>` which an outer trigger shares gets the inner subject.
  const outermostFirst = [...root.sources].reverse();
  changes.inside(() => outermostFirst.forEach((source) => source.update()), callsApp);
  root.arrange();
}

/** Reads the selection again, and starts a new round of questions to the items. */
export function refreshRecords({ sources }: RowList): void {
  for (const { context } of sources) {
    context.look = (context.look ?? 0) + 1;
    context.records?.refresh();
  }
}

export function hasLostSubject({ sources }: RowList): boolean {
  return sources.some(({ context }) => context.records?.hasLostSubject);
}

/** A menu with no items still shows if it has a text for that, or a field that searches a server. */
export function hasNothingToShow({ isEmpty, isDisabled, settings }: RowList): boolean {
  const showsWhenEmpty = settings.emptyText !== undefined || !!settings.searchSource;
  return isEmpty && (isDisabled || !showsWhenEmpty);
}
