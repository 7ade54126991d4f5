import { afterNextRender, Component, type ElementRef, inject, viewChild } from '@angular/core';
import { ContextMenuService } from 'ngx-context-menu-kit';
import { docMenu } from '../docs';

/** Writes into a frame of its own origin, as rich-text editors do. */
@Component({
  template: `<iframe #frame title="Letter"></iframe>`,
  styles: 'iframe { width: 500px; height: 300px; margin: 150px 200px; padding: 15px; border: 10px solid }',
})
export default class FramePage {
  private readonly frame = viewChild.required<ElementRef<HTMLIFrameElement>>('frame');
  private readonly menus = inject(ContextMenuService);
  readonly menu = docMenu();

  constructor() {
    afterNextRender(() => {
      this.body.innerHTML = '<p tabindex="0">Greeting</p><p style="height: 900px">Text</p>';
    });
  }

  private get body(): HTMLElement {
    return this.frame().nativeElement.contentDocument!.body;
  }

  attach(): void {
    this.menus.attach(this.body.querySelector('p')!, this.menu, { subject: 'Greeting' });
  }

  openFromHandler(): void {
    this.body.addEventListener('contextmenu', (event) =>
      this.menus.open(this.menu, { event, subject: 'Letter' }),
    );
  }
}
