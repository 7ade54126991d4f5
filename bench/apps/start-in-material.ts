import { type ApplicationConfig, Component, inject, type Type } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { MatDialog } from '@angular/material/dialog';
import { MatTooltip } from '@angular/material/tooltip';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouterLink, RouterOutlet } from '@angular/router';

@Component({ selector: 'app-about', template: 'About' })
class About {}

@Component({
  selector: 'app-page',
  imports: [MatTooltip, ReactiveFormsModule, RouterLink, RouterOutlet],
  template: `
    <router-outlet />
    <a routerLink="/">Home</a>
    <input aria-label="Filter" [formControl]="filter" />
    <button type="button" matTooltip="About this app" (click)="showAbout()">About</button>
  `,
})
class Shell {
  protected readonly filter = new FormControl('');
  private readonly dialog = inject(MatDialog);

  protected showAbout(): void {
    this.dialog.open(About);
  }
}

/** Starts a page in an app that already has the router, reactive forms, a Material dialog and a tooltip. */
export function start(page: Type<unknown>, providers: ApplicationConfig['providers'] = []): void {
  void bootstrapApplication(Shell, {
    providers: [provideRouter([{ path: '**', component: page }]), providers],
  });
}
