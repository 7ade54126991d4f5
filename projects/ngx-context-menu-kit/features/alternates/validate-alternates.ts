import {
  type ContextMenuItem,
  isRecord,
  menuError,
  refuse,
  validateEntry,
} from 'ngx-context-menu-kit/private/front';
import { attempt, FAILED, isAction } from 'ngx-context-menu-kit/private/items';
import type { Row } from 'ngx-context-menu-kit/private/rows';

const reported = /* @__PURE__ */ new WeakSet<Row>();

/** Reports a wrong `alternate`, once for each row. */
export function validateAlternates(rows: readonly Row[]): void {
  for (const row of rows) {
    if (!row.item.alternate || reported.has(row)) continue;
    if (attempt(row.context, () => validate(row.item)) === FAILED) reported.add(row);
  }
}

function validate(item: ContextMenuItem): void {
  const alternate = item.alternate as ContextMenuItem;
  if (!isRecord(item.alternate))
    refuse('An item\'s "alternate"', 'an item such as { text, click }', alternate);
  validateEntry(alternate);
  if (!isAction(item) || !isAction(alternate))
    throw menuError('An item and its "alternate" must each be a command, checkbox or radio.');
  if (alternate.alternate) throw menuError('An "alternate" cannot have an alternate of its own.');
}
