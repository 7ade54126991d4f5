import { Component } from '@angular/core';
import {
  ContextMenuDirective,
  type ContextMenuItem,
  provideContextMenu,
} from 'ngx-context-menu-kit';
import { withSearch } from 'ngx-context-menu-kit/features';

const slowly = (): Promise<ContextMenuItem[]> =>
  new Promise((resolve) => setTimeout(resolve, 2000, [{ text: 'Camille' }]));

@Component({
  selector: 'demo-defaults',
  imports: [ContextMenuDirective],
  // Or among the providers of the app or a route.
  providers: [
    provideContextMenu(
      {
        search: true,
        animation: 'zoom',
        texts: {
          menu: 'Menu contextuel',
          search: 'Rechercher',
          noMatch: 'Aucun résultat',
          matches: (count) => `Résultats : ${count}`,
          loading: 'Chargement…',
          empty: 'Rien ici',
          shortcut: (keys) => keys.replace('Shift', 'Maj'),
        },
      },
      withSearch(),
    ),
  ],
  template: `
    <div class="target" tabindex="0" [contextMenu]="menu">Right-click</div>
  `,
})
export class DefaultsExample {
  readonly menu: ContextMenuItem[] = [
    { text: 'Ouvrir', shortcut: 'Shift+O' },
    { text: 'Récents', children: [] },
    { type: 'section', text: 'Partager avec', children: slowly },
  ];
}
