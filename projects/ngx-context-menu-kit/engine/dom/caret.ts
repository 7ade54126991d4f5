import { create } from './element';
import { type Box, boxOf } from './measure';

/** The caret or the selection in an element, if there is one. */
export function caretOf(element: Element): Box | undefined {
  if (typeof (element as HTMLInputElement).selectionEnd === 'number')
    return caretInField(element as HTMLInputElement);
  // Only Chromium tells a shadow root's selection in this way. Elsewhere the document's reaches inside.
  const selection =
    (element.getRootNode() as Document).getSelection?.() ?? element.ownerDocument.getSelection();
  const node = selection?.focusNode;
  if (!node || !element.contains(node) || !(element as HTMLElement).isContentEditable) return undefined;
  const range = element.ownerDocument.createRange();
  range.setStart(node, selection.focusOffset);
  const [rect] = range.getClientRects?.() ?? [];
  // On an empty line the range has no box, but the line has.
  const line = (node.nodeType === Node.ELEMENT_NODE ? node : node.parentElement) as Element;
  return rect
    ? boxOf(element, rect)
    : { ...boxOf(line), width: 0, height: parseFloat(getComputedStyle(line).fontSize) * 1.3 };
}

/** No API tells where a field's caret is, so its text is laid out again in a copy. */
function caretInField(field: HTMLInputElement): Box {
  const copy = create('div');
  const caret = create('span');
  const style = getComputedStyle(field);
  const isOneLine = field.localName === 'input';
  for (const name of Array.from(style)) copy.style.setProperty(name, style.getPropertyValue(name));
  copy.style.cssText += `;position:fixed;display:block;visibility:hidden;white-space:${isOneLine ? 'pre' : 'pre-wrap'}`;
  // The rest of the word decides which line the caret is on.
  caret.textContent = field.value.slice(field.selectionEnd as number) + '.';
  copy.append(field.value.slice(0, field.selectionEnd as number), caret);
  document.body.append(copy);
  const inner = boxOf(caret, caret.getClientRects()[0]);
  const outer = boxOf(copy);
  const box = boxOf(field);
  copy.remove();
  const x = box.x + inner.x - outer.x + (style.direction === 'rtl' ? inner.width : 0) - field.scrollLeft;
  return isOneLine
    ? { ...box, x, width: 0 }
    : { x, y: box.y + inner.y - outer.y - field.scrollTop, width: 0, height: inner.height };
}
