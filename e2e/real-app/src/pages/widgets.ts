import { Component, inject } from '@angular/core';
import { MatAutocompleteModule } from '@angular/material/autocomplete';
import { provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MatDialog, MatDialogClose } from '@angular/material/dialog';
import { MatMenuModule } from '@angular/material/menu';
import { MatSelectModule } from '@angular/material/select';
import { ContextMenuModule } from 'ngx-context-menu-kit';

@Component({
  selector: 'app-help',
  imports: [MatDialogClose],
  template: `<p><input aria-label="Question" /> <button mat-dialog-close>Got it</button></p>`,
})
export class Help {}

/** A menu whose passive items open popups of their own. */
@Component({
  imports: [ContextMenuModule, MatAutocompleteModule, MatDatepickerModule, MatMenuModule, MatSelectModule],
  providers: [provideNativeDateAdapter()],
  template: `
    <p class="row" tabindex="0" data-testid="Filter" [contextMenu]="menu">Filter</p>
    <context-menu #menu>
      <ng-template contextMenuItem passive>
        <mat-select aria-label="Size" placeholder="Size" (valueChange)="kit.log($event)">
          <mat-option value="Small">Small</mat-option>
          <mat-option value="Large">Large</mat-option>
        </mat-select>
      </ng-template>
      <ng-template contextMenuItem passive>
        <input
          aria-label="Due"
          [matDatepicker]="calendar"
          (dateChange)="kit.log($event.value.toDateString())"
        />
        <button (click)="calendar.open()">Calendar</button>
        <mat-datepicker #calendar [startAt]="january" />
      </ng-template>
      <ng-template contextMenuItem passive>
        <input aria-label="Owner" [matAutocomplete]="owners" />
        <mat-autocomplete #owners (optionSelected)="kit.log($event.option.value)">
          <mat-option value="Sales">Sales</mat-option>
          <mat-option value="Support">Support</mat-option>
        </mat-autocomplete>
      </ng-template>
      <ng-template contextMenuItem passive>
        <button [matMenuTriggerFor]="orders">Sort</button>
        <mat-menu #orders><button mat-menu-item (click)="kit.log('Newest')">Newest</button></mat-menu>
      </ng-template>
      <ng-template contextMenuItem passive><button (click)="dialogs.open(Help)">Help</button></ng-template>
      <ng-template contextMenuItem passive>
        <input #file type="file" aria-label="Attachment" (change)="kit.log(file.files![0].name)" />
      </ng-template>
      <ng-template contextMenuItem passive>
        <button (click)="hiddenFile.click()">Upload</button>
        <input #hiddenFile type="file" hidden (change)="kit.log(hiddenFile.files![0].name)" />
      </ng-template>
      <ng-template contextMenuItem (execute)="kit.log('Apply')">Apply</ng-template>
    </context-menu>
  `,
})
export default class WidgetsPage {
  readonly kit = kit;
  readonly dialogs = inject(MatDialog);
  readonly Help = Help;
  readonly january = new Date(2030, 0, 1);
}
