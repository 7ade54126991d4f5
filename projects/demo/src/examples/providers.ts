import { APP_BASE_HREF } from '@angular/common';
import type { ApplicationConfig } from '@angular/core';
import { provideRouter } from '@angular/router';
import { provideHtmlMenus } from 'ngx-context-menu-kit/adapters';

/** What some examples need of the app. Pages with no example do without this code. */
export const providers: ApplicationConfig['providers'] = [
  provideHtmlMenus(),
  // Routes differ only in their query, so any static host can serve the site from any folder.
  provideRouter([{ path: '**', children: [] }]),
  { provide: APP_BASE_HREF, useValue: new URL('.', location.href).pathname },
];
