import type { MenuHandle } from 'ngx-context-menu-kit/private/engine';

/** Not yet in TypeScript's library. */
declare const CloseWatcher: (new () => { onclose: (event: Event) => void; destroy(): void }) | undefined;

/** Android's Back closes the sheet and leaves the history alone. Elsewhere Back navigates, which closes any menu. */
export function closeOnBackGesture(menu: MenuHandle): void {
  if (typeof CloseWatcher === 'undefined') return;
  // The browser also reports an Escape that the menu has left to a popup over it.
  let isEscape = false;
  menu.on<KeyboardEvent>('keydown keyup pointerdown', ({ type, key }) => {
    isEscape = type === 'keydown' && key === 'Escape';
  });
  const watch = (): void => {
    if (menu.lifetime.closed) return;
    const watcher = new CloseWatcher();
    menu.lifetime.add(() => watcher.destroy());
    watcher.onclose = (event) => {
      if (!isEscape) menu.close('escape', event);
      // A watcher works once, and the app may have vetoed the closing.
      watch();
    };
  };
  watch();
}
