/** Starts each install command with the download, whose address only the browser knows. */
export function addDownloadCommands(): void {
  for (const block of document.querySelectorAll<HTMLElement>('[data-download]')) {
    const { href } = new URL(block.dataset['download']!, location.href);
    block.querySelector('code')!.prepend(`curl -fLO "${href}" && `);
  }
}
