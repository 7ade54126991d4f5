import { type ApplicationConfig, provideZoneChangeDetection, type Type } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';

/** Starts a page in an app that zone.js checks after each event, timer and frame. */
export function start(page: Type<unknown>, providers: ApplicationConfig['providers'] = []): void {
  void bootstrapApplication(page, { providers: [provideZoneChangeDetection(), providers] });
}
