import { Component, input } from '@angular/core';
import { ContextMenuModule } from 'ngx-context-menu-kit';

@Component({ selector: 'demo-glyph', template: '{{ sign() }}' })
export class Glyph {
  readonly sign = input('');
}

// The first two icons need the fonts of Font Awesome and Material Icons.
@Component({
  selector: 'demo-icons',
  imports: [ContextMenuModule],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu">Right-click</div>
    <context-menu #menu>
      <ng-template contextMenuItem icon="fa-solid fa-pen">CSS classes</ng-template>
      <ng-template
        contextMenuItem
        [icon]="{ class: 'material-icons-outlined', ligature: 'share' }"
      >
        Ligature
      </ng-template>
      <ng-template contextMenuItem [icon]="{ url: 'logo.svg' }">Image</ng-template>
      <ng-template contextMenuItem [icon]="dot">Template</ng-template>
      <ng-template contextMenuItem [icon]="star">Component</ng-template>
    </context-menu>
    <ng-template #dot>
      <svg viewBox="0 0 2 2"><circle cx="1" cy="1" r="0.8" fill="tomato" /></svg>
    </ng-template>
  `,
})
export class IconsExample {
  readonly star = { component: Glyph, inputs: { sign: '★' } };
}
