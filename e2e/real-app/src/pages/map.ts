import { afterNextRender, Component, DestroyRef, type ElementRef, inject, viewChild } from '@angular/core';
import * as L from 'leaflet';
import { ContextMenuDirective, type ContextMenuItem, ContextMenuService } from 'ngx-context-menu-kit';
import { createDocs, docMenu } from '../docs';

/** The map is a trigger, and so is each marker on it. */
@Component({
  imports: [ContextMenuDirective],
  template: `<div #area data-testid="map" style="width: 800px; height: 500px" [contextMenu]="menu"></div>`,
})
export default class MapPage {
  private readonly area = viewChild.required<ElementRef<HTMLElement>>('area');
  private readonly menus = inject(ContextMenuService);
  private readonly destroyRef = inject(DestroyRef);
  map!: L.Map;

  readonly menu: ContextMenuItem[] = [
    {
      text: 'Add a marker',
      click: (_, { openingEvent: event }) =>
        this.add(event instanceof MouseEvent ? this.map.mouseEventToLatLng(event) : this.map.getCenter()),
    },
  ];

  constructor() {
    afterNextRender(() => {
      this.map = L.map(this.area().nativeElement).setView([0, 0], 5);
      for (const { id, name } of createDocs()) this.add(L.latLng(5, id * 4 - 16), name);
    });
    this.destroyRef.onDestroy(() => this.map.remove());
  }

  private add(place: L.LatLng, name = 'New'): void {
    const icon = L.divIcon({ html: name, iconSize: [60, 30] });
    const marker = L.marker(place, { icon }).addTo(this.map);
    this.destroyRef.onDestroy(this.menus.attach(marker.getElement()!, docMenu(), { subject: { name } }));
  }
}
