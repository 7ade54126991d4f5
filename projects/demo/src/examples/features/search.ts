import { Component } from '@angular/core';
import { ContextMenuDirective, provideContextMenu } from 'ngx-context-menu-kit';
import { withSearch } from 'ngx-context-menu-kit/features';

const CITIES = {
  Africa: ['Abidjan', 'Cairo', 'Lagos', 'Nairobi'],
  Americas: ['Bogotá', 'Chicago', 'São Paulo', 'Toronto'],
  Asia: ['Dubai', 'Kolkata', 'Seoul', 'Tokyo'],
  Europe: ['Lisbon', 'Paris', 'Warsaw', 'Zürich'],
};

@Component({
  selector: 'demo-search',
  imports: [ContextMenuDirective],
  providers: [provideContextMenu({}, withSearch())],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu">Right-click, and type</div>
  `,
})
export class SearchExample {
  private readonly log = console.log;
  readonly menu = Object.entries(CITIES).map(([region, cities]) => ({
    text: region,
    children: cities.map((city) => ({ text: city, click: () => this.log(city) })),
  }));
}
