import { Component, inject } from '@angular/core';
import { ContextMenuDirective, ContextMenuService } from 'ngx-context-menu-kit';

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
      (pointerdown)="place = { x: $event.offsetX, y: $event.offsetY }"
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
  private readonly log = console.log;
  private readonly menus = inject(ContextMenuService);

  // A key has no coordinates. So the place is the last one pressed, and at first the middle.
  place = { x: 120, y: 60 };

  async open(canvas: HTMLCanvasElement, event: MouseEvent): Promise<void> {
    const pen = canvas.getContext('2d')!;
    pen.fillStyle = '#3b7df0';
    const { left, top } = canvas.getBoundingClientRect();
    const menu = this.menus.open(
      [
        {
          text: ({ x, y }) => `Mark ${Math.round(x)}, ${Math.round(y)}`,
          click: ({ x, y }) => pen.fillRect(x - 4, y - 4, 8, 8),
        },
        { text: 'Clear', click: () => pen.reset() },
      ],
      {
        event,
        subject: this.place,
        // A point in the viewport, as a map would give it.
        anchor: { x: left + this.place.x, y: top + this.place.y },
      },
    );
    if (menu) this.log(`Closed: ${(await menu.closed).eventType}`);
  }
}
