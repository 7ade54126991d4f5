import { Component, viewChild } from '@angular/core';
import Aura from '@primeuix/themes/aura';
import type { MenuItem } from 'primeng/api';
import { providePrimeNG } from 'primeng/config';
import { Menu } from 'primeng/menu';
import { Page, type Row } from '../page';
import { start } from '../start';

@Component({
  selector: 'app-page',
  imports: [Menu],
  template: `
    @for (row of rows(); track row) {
      <div class="row">
        {{ label(row) }} <button type="button" (click)="toggle($event, row)">More</button>
      </div>
    }
    <p-menu [model]="items" [popup]="true" />
  `,
})
class PrimePage extends Page {
  private readonly menu = viewChild.required(Menu);
  private subject?: Row;

  protected readonly items: MenuItem[] = [
    { label: 'Rename', command: () => this.run('Rename', this.subject) },
  ];

  protected toggle(event: MouseEvent, row: Row): void {
    this.subject = row;
    this.menu().toggle(event);
  }
}

start(PrimePage, [providePrimeNG({ theme: { preset: Aura } })]);
