import { getDebugNode, isSignal } from '@angular/core';
import { ancestry, isElement } from 'ngx-context-menu-kit/private/front';

// What the adapter knows of PrimeNG's table, tree and tree table. It names no class, as an unstyled one has none.

const WIDGETS = 'p-table, p-tree, p-treetable, p-tree-table';
const ROWS = 'tbody > tr, [role=treeitem]';

interface SelectOutput {
  subscribe(listener: (event: { data?: unknown; node?: unknown }) => void): { unsubscribe(): void };
}

/** The public members that are read of the component. */
interface Widget {
  contextMenu?: unknown;
  onContextMenuSelect?: SelectOutput;
  onNodeContextMenuSelect?: SelectOutput;
}

/** A row of a table, or a node of a tree. */
export interface WidgetRow {
  element: Element;
  widget: Widget;
}

/** The rows that a node is in, from the inside out. Those of a plain table within a widget's cell count too. */
export function rowsAround(node: unknown): WidgetRow[] {
  const rows: WidgetRow[] = [];
  const elements = isElement(node) ? ancestry(node).filter(isElement) : [];
  let inner: Element[] = [];
  for (const element of elements) {
    if (element.matches(ROWS)) inner.push(element);
    if (!element.matches(WIDGETS)) continue;
    const widget: Widget = getDebugNode(element)?.componentInstance ?? {};
    rows.push(...inner.map((row) => ({ element: row, widget })));
    inner = [];
  }
  return rows;
}

export function menuOf({ contextMenu }: Widget): unknown {
  return isSignal(contextMenu) ? contextMenu() : contextMenu;
}

/** A tree listens for `contextmenu` on this child of a node. The node itself has the focus, and holds its children too. */
export function contentOf(element: Element): Element | null {
  return element.querySelector(':scope > :is([data-pc-section=nodecontent], .p-tree-node-content)');
}

/**
 * A widget names the row's record only in its select event, which it sends right after it has called `show()`.
 * Gives the function that stops listening, and tells the record.
 */
export function listenForRecord(widget: Widget): () => unknown {
  let record: unknown;
  const output = widget.onContextMenuSelect ?? widget.onNodeContextMenuSelect;
  const subscription = output?.subscribe(({ data, node }) => {
    record ??= node ?? data;
  });
  return () => {
    subscription?.unsubscribe();
    return record;
  };
}
