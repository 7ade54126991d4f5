import { provideBrowserGlobalErrorListeners } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideHtmlMenus } from 'ngx-context-menu-kit/adapters';
import { App } from './app';

bootstrapApplication(App, { providers: [provideBrowserGlobalErrorListeners(), provideHtmlMenus()] }).catch(
  console.error,
);
