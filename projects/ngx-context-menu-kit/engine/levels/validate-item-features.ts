import { type ContextMenuItem, menuError } from 'ngx-context-menu-kit/private/front';
import type { RowList } from 'ngx-context-menu-kit/private/rows';

interface Need {
  /** What the item asks for, as the error names it. */
  field: string;
  isAskedBy(item: ContextMenuItem): unknown;
  /** The feature's name in `Features`, and the function that provides it. */
  hook: string;
  provider: string;
}

const NEEDS: Need[] = [
  {
    field: 'layout: "horizontal"',
    isAskedBy: (item) => item.layout === 'horizontal',
    hook: 'horizontal',
    provider: 'withHorizontalSections',
  },
  {
    field: '"searchSource"',
    isAskedBy: (item) => item.childOptions?.searchSource,
    hook: 'search',
    provider: 'withSearch',
  },
  {
    field: '"alternate"',
    isAskedBy: (item) => item.alternate,
    hook: 'alternates',
    provider: 'withAlternates',
  },
];

const reported = /* @__PURE__ */ new WeakSet<RowList>();

/** Reports an item whose feature is missing, once for each level. It is drawn as if it did not ask for that. */
export function validateItemFeatures(rowList: RowList): void {
  const { rows, settings } = rowList;
  const unmet = NEEDS.find(
    ({ hook, isAskedBy }) => !(hook in settings.features) && rows.some(({ item }) => isAskedBy(item)),
  );
  if (!unmet || reported.has(rowList)) return;
  reported.add(rowList);
  const error = menuError(`${unmet.field} needs provideContextMenu({}, ${unmet.provider}()).`);
  rowList.sources[0].context.report?.(error);
}
