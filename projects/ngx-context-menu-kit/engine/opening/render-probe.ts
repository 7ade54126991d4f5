import { ChangeDetectionStrategy, Component, createComponent, DestroyRef, Directive, EnvironmentInjector, inject, InjectionToken, TemplateRef, ViewContainerRef } from '@angular/core';

/** The place in the probe where its view goes. */
@Directive({ selector: '[contextMenuProbe]' })
export class ProbeSlot {
  readonly container = inject(ViewContainerRef);
  readonly template = inject(TemplateRef);

  constructor() {
    inject(Probe).slot = this;
  }
}

@Component({
  selector: 'context-menu-probe',
  imports: [ProbeSlot],
  template: '<ng-template contextMenuProbe>{{ refreshed() }}</ng-template>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Probe {
  slot!: ProbeSlot;
  wasRefreshed = false;

  refreshed(): void {
    this.wasRefreshed = true;
  }
}

/**
 * Tells whether Angular is refreshing views now, in a tick or in somebody's `detectChanges()`. No API says so, but
 * `markForCheck()` shows it: only a mark made at another time has a view refreshed inside a clean OnPush parent.
 */
export const IS_RENDERING = new InjectionToken<() => boolean>('is rendering', {
  factory() {
    const component = createComponent(Probe, { environmentInjector: inject(EnvironmentInjector) });
    const { instance: probe, hostView } = component;
    const { container, template } = probe.slot;
    const view = container.createEmbeddedView(template);
    hostView.detectChanges();
    inject(DestroyRef).onDestroy(() => component.destroy());
    return () => {
      probe.wasRefreshed = false;
      // Out of its container, so that the mark does not reach the parent.
      container.detach();
      view.markForCheck();
      container.insert(view);
      hostView.detectChanges();
      return !probe.wasRefreshed;
    };
  },
});
