import {
  ChangeDetectionStrategy,
  Component,
  createComponent,
  DestroyRef,
  EnvironmentInjector,
  inject,
  InjectionToken,
  ViewEncapsulation,
} from '@angular/core';

@Component({
  selector: 'context-menu-icon-styles',
  template: '',
  styleUrl: './icon-styles.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
})
class IconStyles {}

/** Injecting it adds the styles of `[contextMenuIcon]` to the page. A directive cannot have any of its own. */
export const ICON_STYLES = /* @__PURE__ */ new InjectionToken<unknown>('context menu icon styles', {
  factory() {
    const styles = createComponent(IconStyles, { environmentInjector: inject(EnvironmentInjector) });
    inject(DestroyRef).onDestroy(() => styles.destroy());
    return styles;
  },
});
