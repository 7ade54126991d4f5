import { type ApplicationConfig, provideBrowserGlobalErrorListeners, type Type } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { copyOnClick } from './copy-button';
import { addDownloadCommands } from './download-command';
import { focusSearchOnSlash } from './search-field';
import { Switches } from './switches';

type Parts = Record<string, () => Promise<Type<unknown>>>;

/** The pages are prerendered and stay as they are. Each element with a `data-part` gets its component. */
export async function startParts(
  others: Parts,
  providers: ApplicationConfig['providers'] = [],
): Promise<void> {
  const parts: Parts = { ...others, switches: async () => Switches };
  document.addEventListener('click', copyOnClick);
  // On the window, it comes after an open menu has had the key.
  addEventListener('keydown', focusSearchOnSlash);
  addDownloadCommands();
  const app = await createApplication({ providers: [provideBrowserGlobalErrorListeners(), providers] });
  for (const element of document.querySelectorAll<HTMLElement>('[data-part]'))
    parts[element.dataset['part']!]().then(
      (component) => app.bootstrap(component, element),
      () => {
        element.textContent = 'This part could not load. Reload the page to try again.';
      },
    );
}
