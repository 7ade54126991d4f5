import { Component, viewChild } from '@angular/core';
import Aura from '@primeuix/themes/aura';
import type { MenuItem } from 'primeng/api';
import { providePrimeNG } from 'primeng/config';
import { ContextMenu } from 'primeng/contextmenu';
import { Page, type Row } from './page';
import { ROW_CONTENT } from './row-content';
import { start } from './start';

@Component({
  selector: 'app-page',
  imports: [ContextMenu],
  template: `
    @for (row of rows(); track row) {
      <div class="row" (contextmenu)="open($event, row)">${ROW_CONTENT}</div>
    }
    <p-contextmenu [model]="items" />
  `,
})
class PrimePage extends Page {
  private readonly menu = viewChild.required(ContextMenu);
  private subject?: Row;

  protected readonly items: MenuItem[] = [
    this.command('Open'),
    this.command('Rename'),
    { label: 'Delete', disabled: true },
    { separator: true },
    { label: 'Share', items: [this.command('Mail'), this.command('Link')] },
    { label: 'Move to', items: [this.command('Archive'), this.command('Trash')] },
    ...this.extras.map((extra) => this.command(extra)),
  ];

  protected open(event: MouseEvent, row: Row): void {
    this.subject = row;
    this.menu().show(event);
  }

  private command(label: string): MenuItem {
    return { label, command: () => this.run(label, this.subject) };
  }
}

start(PrimePage, [providePrimeNG({ theme: { preset: Aura } })]);
