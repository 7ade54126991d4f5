import { Component, inject } from '@angular/core';
import { Appearance } from './appearance';

@Component({
  selector: 'demo-switches',
  template: `
    <button
      class="icon-button"
      aria-label="Dark theme"
      title="Dark theme"
      [attr.aria-pressed]="appearance.isDark()"
      (click)="appearance.toggleTheme()"
    >
      <i class="icon icon-dark"></i>
    </button>
    <button
      class="icon-button"
      aria-label="Right to left"
      title="Right to left"
      [attr.aria-pressed]="appearance.direction() === 'rtl'"
      (click)="appearance.toggleDirection()"
    >
      <i class="icon icon-direction"></i>
    </button>
  `,
})
export class Switches {
  protected readonly appearance = inject(Appearance);
}
