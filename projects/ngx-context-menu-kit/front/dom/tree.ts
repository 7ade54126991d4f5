const TEXT_FIELD =
  'textarea, input:not([type=checkbox], [type=radio], [type=button], [type=submit], [type=reset], [type=range])';

/** A node and what it is drawn inside, from the inside out, through slots, shadow roots and the page's own frames. */
export function ancestry(node: Node | null | undefined): Node[] {
  const nodes: Node[] = [];
  for (; node; node = parentOf(node)) nodes.push(node);
  return nodes;
}

export function isTextField(element: Element | null): boolean {
  const editor = element as (HTMLElement & { editContext?: unknown }) | null;
  return !!(editor?.isContentEditable || editor?.editContext || editor?.matches?.(TEXT_FIELD));
}

function parentOf(node: Node): Node | null | undefined {
  if (node.nodeType === 11) return (node as ShadowRoot).host;
  if (node.nodeType === 9) return node === document ? null : (node as Document).defaultView?.frameElement;
  return (node as Element).assignedSlot ?? node.parentNode;
}
