import { Component, ViewEncapsulation } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { ContextMenuDirective, type ContextMenuOptions } from 'ngx-context-menu-kit';

@Component({
  selector: 'demo-themes',
  imports: [ContextMenuDirective, FormsModule],
  template: `
    <div
      class="target"
      tabindex="0"
      style="--context-menu-animation-duration: 250ms"
      [contextMenu]="[{ text: 'Zoom in' }, { text: 'Zoom out' }]"
      [contextMenuOptions]="{
        theme,
        animation,
        menuClass: theme === 'none' ? 'own' : '',
      }"
    >
      Right-click
    </div>
    <div class="row">
      <select aria-label="Theme" [(ngModel)]="theme">
        @for (name of ['auto', 'light', 'dark', 'none']; track name) {
          <option>{{ name }}</option>
        }
      </select>
      <select aria-label="Animation" [(ngModel)]="animation">
        @for (name of ['fade', 'zoom', 'pop', 'flip', 'slide', 'none']; track name) {
          <option>{{ name }}</option>
        }
      </select>
    </div>
  `,
  // The theme 'none' needs rules such as these, in a global stylesheet.
  styles: `
    .own > ul {
      border: 2px solid;
      background: Canvas;
      color: CanvasText;
    }

    .own a {
      padding: 0.4em 1em;
    }

    .own .active > a {
      background: CanvasText;
      color: Canvas;
    }
  `,
  encapsulation: ViewEncapsulation.None,
})
export class ThemesExample {
  theme: ContextMenuOptions['theme'] = 'dark';
  animation = 'pop';
}
