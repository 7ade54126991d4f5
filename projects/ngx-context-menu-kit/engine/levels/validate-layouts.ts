import { menuError } from 'ngx-context-menu-kit/front';
import type { RowList } from 'ngx-context-menu-kit/rows';

const reported = /* @__PURE__ */ new WeakSet<RowList>();

/** Reports a horizontal section whose feature is missing, once for each level. It is drawn as any other. */
export function validateLayouts(rowList: RowList): void {
  const row = rowList.rows.find(({ item }) => item.layout === 'horizontal');
  if (!row || 'horizontal' in rowList.settings.features || reported.has(rowList)) return;
  reported.add(rowList);
  row.context.report?.(
    menuError('layout: "horizontal" needs provideContextMenu({}, withHorizontalSections()).'),
  );
}
