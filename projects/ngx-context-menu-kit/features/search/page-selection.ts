import type { MenuHandle } from 'ngx-context-menu-kit/engine';

/**
 * A field that takes focus takes the page's text selection away. This notes the selection, before any field can.
 * An input keeps its own.
 */
export function notePageSelection({
  chain: { stage },
}: MenuHandle): { hasText: boolean; restore(): void } | undefined {
  const { previous } = stage.focus;
  // Only Chromium tells a shadow root's selection in this way.
  const selection = (previous?.getRootNode() as Document | undefined)?.getSelection?.() ?? getSelection();
  const { anchorNode, anchorOffset = 0, focusNode, focusOffset = 0 } = selection ?? {};
  if (!selection || !anchorNode || !focusNode || previous?.matches('input, textarea')) return undefined;
  const hasText = anchorNode !== focusNode || anchorOffset !== focusOffset;
  // Putting back a caret that only a click has left would keep Orca from saying where focus went.
  if (!hasText && !previous?.isContentEditable) return undefined;
  // A range follows changes of the text, and the direction is kept apart.
  const range = selection.getRangeAt(0).cloneRange();
  const isBackward = range.startContainer !== anchorNode || range.startOffset !== anchorOffset;
  const restore = (): void => {
    const { startContainer, startOffset, endContainer, endOffset } = range;
    if (isBackward) selection.setBaseAndExtent(endContainer, endOffset, startContainer, startOffset);
    else selection.setBaseAndExtent(startContainer, startOffset, endContainer, endOffset);
  };
  return { restore, hasText };
}
