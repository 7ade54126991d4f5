import {
  ChangeDetectionStrategy,
  Component,
  inject,
  ViewContainerRef,
  ViewEncapsulation,
} from '@angular/core';

/**
 * What every panel needs of Angular: its stylesheet, and a container for the app's views. It lives from the first
 * opening on, because adding the styles at each opening would have the browser restyle the whole page.
 */
@Component({
  selector: 'context-menu-host',
  template: '',
  styleUrl: './menu-styles.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
})
export class PanelHost {
  readonly views = inject(ViewContainerRef);
}
