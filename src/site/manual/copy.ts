/** Serves every code block's copy button, from one listener on the document. */
export async function copyCode({ target }: Event): Promise<void> {
  if (!(target instanceof HTMLElement) || !target.matches('.code-copy')) return;
  const code = target.parentElement?.querySelector('pre');
  if (!code) return;

  try {
    await navigator.clipboard.writeText(code.textContent);
    target.textContent = 'Copied';
  } catch {
    // There is no clipboard over plain HTTP, or without permission.
    getSelection()?.selectAllChildren(code);
    target.textContent = 'Selected';
  }
  setTimeout(() => (target.textContent = 'Copy'), 2000);
}
