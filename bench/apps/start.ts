import type { ApplicationConfig, Type } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';

/** Starts a page in a bare app. A build may replace this file, to put the page in another app. */
export function start(page: Type<unknown>, providers: ApplicationConfig['providers'] = []): void {
  void bootstrapApplication(page, { providers });
}
