import { Component, inject } from '@angular/core';
import { ContextMenuDirective, ContextMenuService } from 'ngx-context-menu-kit';
import { LOG } from '../log';

@Component({
  selector: 'demo-coordinates',
  imports: [ContextMenuDirective],
  template: `
    <!-- A trigger with no menu makes a long press and the keys send the event. -->
    <canvas
      #canvas
      class="target"
      width="240"
      height="120"
      tabindex="0"
      role="img"
      aria-label="A canvas to mark"
      [contextMenu]="null"
      (contextmenu)="open(canvas, $event)"
    ></canvas>
  `,
  styles: `
    canvas {
      padding: 0;
      align-self: center;
    }
  `,
})
export class CoordinatesExample {
  private readonly log = inject(LOG);
  private readonly menus = inject(ContextMenuService);

  async open(canvas: HTMLCanvasElement, event: MouseEvent): Promise<void> {
    const pen = canvas.getContext('2d')!;
    pen.fillStyle = '#3b7df0';
    const menu = this.menus.open(
      [
        {
          text: ({ x, y }) => `Mark ${x}, ${y}`,
          click: ({ x, y }) => pen.fillRect(x - 4, y - 4, 8, 8),
        },
        { text: 'Clear', click: () => pen.reset() },
      ],
      {
        event,
        subject: { x: event.offsetX, y: event.offsetY },
        // A map would give a point in the viewport like this, with no event.
        anchor: { x: event.clientX, y: event.clientY },
      },
    );
    if (menu) this.log(`Closed: ${(await menu.closed).eventType}`);
  }
}
