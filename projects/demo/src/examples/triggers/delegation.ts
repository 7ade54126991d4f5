import { Component, signal } from '@angular/core';
import {
  ContextMenuDirective,
  type ContextMenuItem,
  type ContextMenuOptions,
} from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-delegation',
  imports: [ContextMenuDirective],
  template: `
    <div class="row" [contextMenu]="menu" [contextMenuOptions]="options">
      @for (seat of seats(); track seat) {
        <span class="target" tabindex="0" [attr.data-seat]="seat">{{ seat }}</span>
      }
    </div>
  `,
})
export class DelegationExample {
  private readonly log = console.log;
  readonly seats = signal([1, 2, 3]);
  readonly options: ContextMenuOptions = {
    selector: '[data-seat]',
    subjectFor: (element) => element.getAttribute('data-seat'),
  };
  readonly menu: ContextMenuItem<string>[] = [
    {
      text: (seat) => `Book seat ${seat}`,
      click: (seat) => this.log(`Booked ${seat}`),
    },
    {
      text: 'Add a seat',
      click: () => this.seats.update((seats) => [...seats, seats.length + 1]),
    },
  ];
}
