import { APP_BASE_HREF } from '@angular/common';
import { provideBrowserGlobalErrorListeners, type Type } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { copyOnClick } from './parts/copy-button';
import { Switches } from './parts/switches';

/** The pages are prerendered and stay as they are. Each element with a `data-part` gets its component. */
const PARTS: Record<string, () => Promise<Type<unknown>>> = {
  switches: async () => Switches,
  'file-manager': async () => (await import('./parts/files-part')).FilesPart,
  example: async () => (await import('./parts/example-part')).ExamplePart,
  search: async () => (await import('./parts/search-part')).SearchPart,
  'theme-builder': async () => (await import('./theme-builder/theme-builder')).ThemeBuilder,
};

async function start(): Promise<void> {
  const app = await createApplication({
    providers: [
      provideBrowserGlobalErrorListeners(),
      // Routes differ only in their query, so any static host can serve the site from any folder.
      provideRouter([{ path: '**', children: [] }]),
      { provide: APP_BASE_HREF, useValue: new URL('.', location.href).pathname },
    ],
  });
  for (const element of document.querySelectorAll<HTMLElement>('[data-part]'))
    PARTS[element.dataset['part']!]().then(
      (component) => app.bootstrap(component, element),
      () => (element.textContent = 'This part could not load. Reload the page to try again.'),
    );
}

document.addEventListener('click', copyOnClick);
start().catch(console.error);
