import { OVERLAY_DEFAULT_CONFIG } from '@angular/cdk/overlay';
import { Component, ErrorHandler, provideZoneChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouteReuseStrategy, RouterOutlet } from '@angular/router';
import { ContextMenuService } from 'ngx-context-menu-kit';
import '../../fixture/src/kit';
import { reportReady } from '../../fixture/src/ready';
import { KeepPages } from './keep-pages';
import { routes } from './routes';

@Component({
  selector: 'app-root',
  imports: [RouterOutlet],
  template: `<main><router-outlet (activate)="kit.page = $event" (attach)="kit.page = $event" /></main>`,
})
class Shell {
  readonly kit = kit;
}

const rethrowingHandler: ErrorHandler = {
  handleError(error: Error): void {
    kit.errorHandler.handleError(error);
    throw error;
  },
};

/**
 * The query may ask for `zone`, with `coalescing` of events, for an `ErrorHandler` that will `rethrow`, and for CDK
 * overlays with `noPopover`.
 */
async function start(): Promise<void> {
  const query = new URLSearchParams(location.search);
  if (query.has('zone')) await import('../../fixture/src/zone');

  const app = await bootstrapApplication(Shell, {
    providers: [
      provideRouter(routes),
      { provide: RouteReuseStrategy, useClass: KeepPages },
      { provide: ErrorHandler, useValue: query.has('rethrow') ? rethrowingHandler : kit.errorHandler },
      query.has('zone') ? provideZoneChangeDetection({ eventCoalescing: query.has('coalescing') }) : [],
      query.has('noPopover') ? { provide: OVERLAY_DEFAULT_CONFIG, useValue: { usePopover: false } } : [],
    ],
  });
  Object.assign(kit, { injector: app.injector, service: app.injector.get(ContextMenuService) });
  kit.held.app = app;
  await app.whenStable();
  await reportReady();
}

void start();
