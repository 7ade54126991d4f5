import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';

/**
 * Carries the stylesheet, and lives from the first opening on. Were the styles the panel's own,
 * Angular would add and remove them at each opening, and the browser would restyle the whole page.
 */
@Component({
  selector: 'context-menu-styles',
  template: '',
  styleUrl: './menu-styles.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
})
export class MenuStyles {}
