/** Notes the focus and the selection, which moving a node can lose. Returns a function that brings them back. */
export function saveFocus(near: Node): () => void {
  const document = near.ownerDocument!;
  let focused = document.activeElement as HTMLElement | null;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement as HTMLElement;
  const field = focused as HTMLInputElement | null;
  const { selectionStart, selectionEnd, selectionDirection } = field ?? {};
  const selection = document.getSelection?.();
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection ?? ({} as Selection);
  const value = field?.value;

  return () => {
    const active = document.activeElement;
    // Some browsers keep the focus through `moveBefore`, but lose the caret. A handler may have moved it on purpose.
    if (
      focused !== document.body &&
      (active === document.body || (focused?.getRootNode() as Document)?.activeElement === focused)
    ) {
      // These two hide their caret from scripts, and get it back only with a new focus.
      if (/^(email|number)$/.test(field?.type ?? '') && selection!.anchorNode !== anchorNode) field!.blur();
      focused?.focus({ preventScroll: true });
      if (selectionStart != null && field!.value === value) {
        field!.setSelectionRange(selectionStart, selectionEnd!, selectionDirection!);
      }
    }
    // A text field keeps a selection of its own, which setting the page's would end.
    if (selectionStart !== undefined || !anchorNode?.isConnected || !focusNode?.isConnected) return;
    try {
      selection!.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset);
    } catch {
      // The update has cut the selected text short.
    }
  };
}

/** Notes how far a node and the elements in it are scrolled. Returns a function that brings that back. */
export function saveScroll(node: Node): () => void {
  const all = [node as Element, ...((node as Element).querySelectorAll?.('*') ?? [])];
  const scrolled = all
    .filter((element) => element.scrollTop || element.scrollLeft)
    .map((element) => ({ element, top: element.scrollTop, left: element.scrollLeft }));
  return () => {
    for (const { element, top, left } of scrolled) element.scrollTo({ top, left, behavior: 'instant' });
  };
}
