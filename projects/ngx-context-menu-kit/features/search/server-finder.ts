import type { Level } from 'ngx-context-menu-kit/private/engine';
import type { ContextMenuContext, ContextMenuOptions } from 'ngx-context-menu-kit/private/front';
import type { ChangeDetection } from 'ngx-context-menu-kit/private/items';
import type { Finder } from './matches';

/** Milliseconds without a key that make a pause in typing. */
const PAUSE = 200;

/** Finds through `searchSource`. Its answer is a source like any other, with a row for loading and one for a failure. */
export function serverFinder(
  { rowList, lifetime }: Level,
  ask: NonNullable<ContextMenuOptions['searchSource']>,
  changes: ChangeDetection,
): Finder {
  const list = rowList.twin();
  const [source] = list.sources;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const askFor = (query: string): void =>
    source.follow((subject: unknown, context: ContextMenuContext) => ask(subject, { ...context, query }));

  askFor('');
  lifetime.add(() => {
    clearTimeout(timer);
    list.stop();
  });
  return {
    setQuery(query) {
      clearTimeout(timer);
      // The older answer goes at once, so that it cannot be picked for this text.
      source.follow(new Promise(() => undefined));
      timer = setTimeout(() => {
        askFor(query);
        source.context.changed?.();
      }, PAUSE);
    },
    find(_, words) {
      changes.inside(() => list.update(), false);
      rowList.isLoading = list.isLoading;
      return list.isEmpty && words.length ? [] : list.rows.filter((row) => row !== list.heading);
    },
  };
}
