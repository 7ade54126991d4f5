import { type ContextMenuItem, Revision } from 'ngx-context-menu-kit/private/front';
import { isAlike, type ItemPath, originalOf, stepsOf } from './item-path';

/** An action whose promise has not settled. */
interface Run {
  item: ContextMenuItem;
  /** Everything that lists the item, from the root's source down. */
  sources: unknown[];
  hasRecords: boolean;
  isAbout(record: unknown): boolean;
}

/** It is no service, as a builder that is made with `new` has no injector. */
const runs = /* @__PURE__ */ new Set<Run>();
const revision = /* @__PURE__ */ new Revision();

/** Whether the item is still running for any of these records. Whoever asks is told when that changes. */
export function isBusy(path: ItemPath): boolean {
  revision.track();
  if (!runs.size) return false;
  const { subjects = [] } = path.context;
  const sharesRecord = (run: Run): boolean =>
    run.hasRecords ? subjects.some(run.isAbout) : !subjects.length;
  return [...runs].some((run) => isSameItem(run, path) && sharesRecord(run));
}

/** Takes note of an item before its action, which may change the records. Gives the way to keep it busy. */
export function prepareBusy(path: ItemPath): (work: PromiseLike<unknown>) => void {
  const { item, context } = path;
  const subjects = [...(context.subjects ?? [])];
  const sources = sourcesOf(path);
  return (work) => {
    const isAbout = context.records?.matcherOf(subjects) ?? ((record) => subjects.includes(record));
    const run: Run = { item: originalOf(item), sources, hasRecords: subjects.length > 0, isAbout };
    const end = (): void => {
      runs.delete(run);
      revision.bump();
    };
    runs.add(run);
    revision.bump();
    work.then(end, end);
  };
}

function isSameItem(run: Run, path: ItemPath): boolean {
  const { item } = path;
  if (originalOf(item) === run.item) return true;
  // A source function makes its items anew for each opening.
  const isSameCommand =
    isAlike(item, run.item) && (item.id !== undefined || originalOf(item).click === run.item.click);
  return isSameCommand && sourcesOf(path).some((source) => run.sources.includes(source));
}

function sourcesOf(path: ItemPath): unknown[] {
  const listing = stepsOf(path).flatMap(({ menu, parent }) => [menu, parent?.item.children]);
  // A binding such as `menuFor(row)` gives one trigger another array at every check.
  return [path.context.source, path.context.trigger, ...listing].filter((source) => !!source);
}
