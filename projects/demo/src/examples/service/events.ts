import { Component, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  ContextMenuDirective,
  type ContextMenuItem,
  type ContextMenuOptions,
  ContextMenuService,
} from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-events',
  imports: [ContextMenuDirective],
  template: `
    <div
      class="target"
      tabindex="0"
      [contextMenu]="menu"
      contextMenuSubject="Draft"
      [contextMenuOptions]="options"
    >
      Right-click
    </div>
  `,
})
export class EventsExample {
  private readonly log = console.log;
  private readonly pinned = signal(false);

  readonly menu: ContextMenuItem[] = [
    { text: 'Send' },
    { text: 'Send later', children: [{ text: 'Tonight' }, { text: 'Tomorrow' }] },
    { text: 'Veto closing', type: 'checkbox', checked: this.pinned },
  ];

  // onEvent hears this menu alone.
  readonly options: ContextMenuOptions = {
    onEvent: (event) => {
      if (event.type === 'closing' && this.pinned()) event.preventDefault();
    },
  };

  constructor() {
    // The service hears every menu in the app.
    inject(ContextMenuService)
      .events.pipe(takeUntilDestroyed())
      .subscribe(({ type, subject, menuItem, reason }) => {
        if (subject === 'Draft') this.log(`${type} ${reason ?? menuItem?.text ?? ''}`);
      });
  }
}
