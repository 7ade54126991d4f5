import { TemplateRef } from '@angular/core';
import type { Row } from 'ngx-context-menu-kit/private/rows';

const undrawnTexts = new WeakMap<Row, string>();

const UNREAD = '[aria-hidden=true], [class*=material-icons], [class*=material-symbols]';

/** The text nodes that a person reads: those of icons and shortcuts are left out. */
export function textNodes(nodes: Iterable<Node>): Text[] {
  return [...nodes].flatMap((node) => {
    if (node.nodeType === Node.TEXT_NODE) return node as Text;
    const isUnread = (node as Element).matches?.(UNREAD);
    return isUnread ? [] : textNodes(node.childNodes);
  });
}

/** What typeahead compares with. The row must have been read. */
export function rowText(row: Row, element: Element | undefined): string {
  const { text, content } = row.state;
  if (text) return text.trim();
  if (element) return readText([element]);
  if (content instanceof TemplateRef && !undrawnTexts.has(row))
    undrawnTexts.set(row, drawAside(row, content));
  return undrawnTexts.get(row) ?? '';
}

function readText(nodes: Node[]): string {
  const texts = textNodes(nodes).map((node) => node.data);
  return texts.join('').replace(/\s+/g, ' ').trim();
}

/** A long menu draws only the rows in view, so the others are drawn outside the page to be read. */
function drawAside(row: Row, template: TemplateRef<unknown>): string {
  let view;
  try {
    view = template.createEmbeddedView(row.templateContext);
    view.detectChanges();
    return readText(view.rootNodes);
  } catch (error) {
    row.failDrawing(error);
    return '';
  } finally {
    view?.destroy();
  }
}
