import { type ApplicationConfig, provideBrowserGlobalErrorListeners, type Type } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { copyOnClick } from './copy-button';
import { Switches } from './switches';

type Parts = Record<string, () => Promise<Type<unknown>>>;

/** The pages are prerendered and stay as they are. Each element with a `data-part` gets its component. */
export async function startParts(
  others: Parts,
  providers: ApplicationConfig['providers'] = [],
): Promise<void> {
  const parts: Parts = { ...others, switches: async () => Switches };
  document.addEventListener('click', copyOnClick);
  const app = await createApplication({ providers: [provideBrowserGlobalErrorListeners(), providers] });
  for (const element of document.querySelectorAll<HTMLElement>('[data-part]'))
    parts[element.dataset['part']!]().then(
      (component) => app.bootstrap(component, element),
      () => (element.textContent = 'This part could not load. Reload the page to try again.'),
    );
}
