import { type ContextMenuItem, menuError } from 'ngx-context-menu-kit/front';
import type { RowList } from 'ngx-context-menu-kit/rows';

const reported = /* @__PURE__ */ new WeakSet<RowList>();

/** Reports an item whose feature is missing, once for each level. It is drawn as if it did not ask for that. */
export function validateItemFeatures(rowList: RowList): void {
  const { rows, settings } = rowList;
  const lacks = (name: string, needs: (item: ContextMenuItem) => unknown): unknown =>
    !(name in settings.features) && rows.some(({ item }) => needs(item));
  const problem = lacks('horizontal', ({ layout }) => layout === 'horizontal')
    ? 'layout: "horizontal" needs provideContextMenu({}, withHorizontalSections()).'
    : lacks('search', ({ childOptions }) => childOptions?.searchSource) &&
      '"searchSource" needs provideContextMenu({}, withSearch()).';
  if (!problem || reported.has(rowList)) return;
  reported.add(rowList);
  rowList.sources[0].context.report?.(menuError(`${problem}`));
}
