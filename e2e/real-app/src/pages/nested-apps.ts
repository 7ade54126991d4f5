import { APP_ID, Component, ErrorHandler, inject, NgZone, type OnInit, PendingTasks } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { ContextMenuDirective } from 'ngx-context-menu-kit';

@Component({
  selector: 'app-guest',
  imports: [ContextMenuDirective],
  template: `<p class="row" tabindex="0" data-testid="Guest" [contextMenu]="menu">Guest</p>`,
})
export class Guest {
  readonly menu = kit.items('Inner');
}

/** A trigger that holds a second Angular app, as a micro front end does. */
@Component({
  imports: [ContextMenuDirective],
  template: `<section [contextMenu]="menu"><p class="row" data-testid="Host">Host</p></section>`,
})
export default class NestedAppsPage implements OnInit {
  private readonly zone = inject(NgZone);
  private readonly tasks = inject(PendingTasks);
  readonly menu = kit.items('Outer');

  ngOnInit(): void {
    document.querySelector('section')!.append(document.createElement('app-guest'));
    const providers = [
      { provide: APP_ID, useValue: 'guest' },
      { provide: ErrorHandler, useValue: kit.errorHandler },
    ];
    this.tasks.run(() => this.zone.runOutsideAngular(() => bootstrapApplication(Guest, { providers })));
  }
}
