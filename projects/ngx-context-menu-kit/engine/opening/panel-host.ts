import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  type ComponentRef,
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
  styleUrl: '../panel/menu-styles.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
})
class PanelHost {
  readonly views = inject(ViewContainerRef);
}

/** It lives until the app ends, because adding the styles at each opening would have the browser restyle the whole page. */
export const PANEL_HOST = new InjectionToken<ComponentRef<PanelHost>>('menu host', {
  factory() {
    const host = createComponent(PanelHost, { environmentInjector: inject(EnvironmentInjector) });
    inject(DestroyRef).onDestroy(() => host.destroy());
    return host;
  },
});

/** Holds the app's templates and components while they are in a menu. */
export const PANEL_VIEWS = new InjectionToken<ViewContainerRef>('menu views', {
  factory() {
    const { hostView, instance } = inject(PANEL_HOST);
    // Attached before its first check, it would have zone.js check the whole app.
    hostView.detectChanges();
    inject(ApplicationRef).attachView(hostView);
    return instance.views;
  },
});
