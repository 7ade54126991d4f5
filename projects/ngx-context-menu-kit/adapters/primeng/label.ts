import { ChangeDetectionStrategy, Component, input } from '@angular/core';

/** A label with classes of its own, or a badge. */
@Component({
  selector: 'context-menu-primeng-label',
  template: `
    <span [class]="labelClass()">{{ label() }}</span>
    @if (badge()) {
      &ngsp;<span class="ngx-contextmenu-badge" [class]="badgeClass()">{{ badge() }}</span>
    }
  `,
  styles: `
    :host {
      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: 1em;
    }

    @layer {
      .ngx-contextmenu-badge {
        padding: 0.1em 0.55em;
        border-radius: 1em;
        background: var(--p-primary-color, CanvasText);
        color: var(--p-primary-contrast-color, Canvas);
        font-size: 0.8em;
        font-weight: 700;
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PrimeNgLabel {
  readonly label = input<string>();
  readonly labelClass = input<string>();
  readonly badge = input<string>();
  readonly badgeClass = input<string>();
}
