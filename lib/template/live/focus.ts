/** Notes the focus and the selection, which moving a node can lose. Returns a function that brings them back. */
export function saveFocus(near: Node): () => void {
  const document = near.ownerDocument!;
  let focused = document.activeElement as HTMLElement | null;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement as HTMLElement;
  // A text field keeps a selection of its own, which setting the page's would end.
  const selection = focused && !('selectionStart' in focused) ? document.getSelection() : null;
  const { anchorNode, anchorOffset, focusNode, focusOffset } =
    selection && selection.type !== 'None' ? selection : ({} as Selection);

  return () => {
    const lost = document.activeElement === document.body && focused !== document.body;
    if (lost) focused?.focus({ preventScroll: true });
    if (!anchorNode?.isConnected || !focusNode?.isConnected) return;
    try {
      selection!.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset);
    } catch {
      // The update has cut the selected text short.
    }
  };
}
