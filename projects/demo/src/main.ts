import { APP_BASE_HREF } from '@angular/common';
import { provideBrowserGlobalErrorListeners } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { provideHtmlMenus } from 'ngx-context-menu-kit/adapters';
import { App } from './app';

bootstrapApplication(App, {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideHtmlMenus(),
    // Routes differ only in their query, so any static host can serve the site from any folder.
    provideRouter([{ path: '**', children: [] }]),
    { provide: APP_BASE_HREF, useValue: new URL('.', location.href).pathname },
  ],
}).catch(console.error);
