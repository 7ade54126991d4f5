/** The page's selected text or its caret, as it was at one moment. */
export interface PageSelection {
  readonly hasText: boolean;
  /** Whether the page has no selection at all now. */
  isGone(): boolean;
  restore(): void;
}

/** Notes the selection around the element that has focus. An input keeps its own, so there is nothing to note for one. */
export function notePageSelection(focused: Element | null): PageSelection | undefined {
  if (focused?.matches('input, textarea')) return undefined;
  // Only Chromium tells a shadow root's selection in this way.
  const selection = (focused?.getRootNode() as Document | undefined)?.getSelection?.() ?? getSelection();
  if (!selection?.anchorNode || !selection.rangeCount) return undefined;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  // A range follows changes of the text, but has no direction.
  const range = selection.getRangeAt(0).cloneRange();
  const isBackward = range.startContainer !== anchorNode || range.startOffset !== anchorOffset;
  return {
    hasText: anchorNode !== focusNode || anchorOffset !== focusOffset,
    isGone: () => !selection.rangeCount,
    restore() {
      const { startContainer, startOffset, endContainer, endOffset } = range;
      if (isBackward) selection.setBaseAndExtent(endContainer, endOffset, startContainer, startOffset);
      else selection.setBaseAndExtent(startContainer, startOffset, endContainer, endOffset);
    },
  };
}
