/** Serves the button of every block of code. */
export async function copyOnClick({ target }: Event): Promise<void> {
  const button = (target as Element).closest('.code > .copy');
  const code = button?.previousElementSibling;
  if (!button || !code) return;
  try {
    await navigator.clipboard.writeText(code.textContent);
    button.textContent = 'Copied';
  } catch {
    // A page served without HTTPS has no clipboard.
    getSelection()?.selectAllChildren(code);
    button.textContent = 'Selected: now copy it';
  }
  setTimeout(() => {
    button.textContent = 'Copy';
  }, 2000);
}
