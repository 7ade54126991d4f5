import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  createComponent,
  DestroyRef,
  EnvironmentInjector,
  inject,
  InjectionToken,
  ViewContainerRef,
  ViewEncapsulation,
} from '@angular/core';

/** Brings the stylesheet of every panel. */
@Component({
  selector: 'context-menu-host',
  template: '',
  styleUrl: './menu-styles.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
})
class PanelHost {
  readonly views = inject(ViewContainerRef);
}

/**
 * Holds the app's templates and components while they are in a menu. It lives from the first opening on,
 * because adding the styles at each opening would have the browser restyle the whole page.
 */
export const PANEL_VIEWS = new InjectionToken<ViewContainerRef>('menu views', {
  factory() {
    const host = createComponent(PanelHost, { environmentInjector: inject(EnvironmentInjector) });
    inject(ApplicationRef).attachView(host.hostView);
    inject(DestroyRef).onDestroy(() => host.destroy());
    return host.instance.views;
  },
});
