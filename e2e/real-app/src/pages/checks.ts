import { Location } from '@angular/common';
import {
  ApplicationRef,
  ChangeDetectorRef,
  Component,
  DestroyRef,
  inject,
  Input,
  type OnInit,
  ViewChild,
  ViewContainerRef,
} from '@angular/core';
import { type ContextMenuComponent, ContextMenuModule, ContextMenuService } from 'ngx-context-menu-kit';
import { CountChecks } from '../../../fixture/src/count-checks';
import { createDocs, type Doc, docMenu } from '../docs';

type TourSource = 'an array' | 'its own template menu' | "another component's menuId";

/** Opens a menu before it has what its template needs. */
@Component({
  selector: 'app-tour',
  imports: [ContextMenuModule],
  template: `
    <h1>{{ step.title }}</h1>
    <context-menu #own>
      <ng-template contextMenuItem (execute)="kit.log('Next ' + $event.item)">Next</ng-template>
    </context-menu>
  `,
})
export class Tour implements OnInit {
  private readonly menus = inject(ContextMenuService);
  @ViewChild('own', { static: true }) own!: ContextMenuComponent;
  @Input() source!: TourSource;
  readonly kit = kit;
  step!: { title: string };

  ngOnInit(): void {
    const sources = {
      'an array': kit.items('Next'),
      'its own template menu': this.own,
      "another component's menuId": 'tour',
    };
    this.menus.open(sources[this.source], { subject: 'step', anchor: { x: 400, y: 300 } });
    this.step = { title: 'Welcome' };
  }
}

/** Keeps its state in plain fields, so it shows only what change detection brings to it. */
@Component({
  imports: [ContextMenuModule, CountChecks, Tour],
  template: `
    <ng-container countChecks />
    @for (doc of docs; track doc) {
      <p
        class="row"
        [attr.data-testid]="doc.name"
        [contextMenu]="menu"
        [contextMenuSubject]="doc"
        [contextMenuOptions]="kit.options()"
      >
        {{ doc.name }}
        <button (click)="chosen = doc; rightClick(shared)">By event</button>
        <button (click)="chosen = doc; trigger.open($event)">By open()</button>
      </p>
    }
    <p #shared #trigger="contextMenu" class="row" [contextMenu]="menu" [contextMenuSubject]="chosen">
      Chosen
    </p>
    <p class="row" data-testid="Faulty" [contextMenu]="faultyMenu">Faulty</p>
    <p role="status">{{ count }}</p>

    <button (click)="createTour()">Create the tour</button>
    <button (click)="showsTour = true">Show the tour</button>
    @if (showsTour) {
      <app-tour [source]="tourSource" />
    }
    <context-menu menuId="tour">
      <ng-template contextMenuItem (execute)="kit.log('Next ' + $event.item)">Next</ng-template>
    </context-menu>
  `,
})
export default class ChecksPage {
  private readonly app = inject(ApplicationRef);
  private readonly view = inject(ChangeDetectorRef);
  private readonly container = inject(ViewContainerRef);
  private readonly menus = inject(ContextMenuService);
  private readonly destroyRef = inject(DestroyRef);
  readonly kit = kit;
  readonly location = inject(Location);
  readonly menu = docMenu();
  readonly faultyMenu = [
    kit.item('Work'),
    {
      text: 'Throw',
      click: () => {
        throw new Error('Broken');
      },
    },
  ];
  docs = createDocs();
  chosen: Doc = this.docs[0];
  count = 0;
  showsTour = false;
  tourSource: TourSource = 'an array';

  rightClick(element: Element): void {
    element.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true }));
  }

  attachToPage(): void {
    this.destroyRef.onDestroy(this.menus.attach(document, this.menu, kit.options()));
  }

  createTour(): void {
    const tour = this.container.createComponent(Tour);
    tour.setInput('source', this.tourSource);
    tour.changeDetectorRef.detectChanges();
  }

  countAndOpen(): void {
    this.count = 1;
    this.menus.open(this.menu, { anchor: { x: 400, y: 300 } });
    this.view.markForCheck();
  }

  removeAndTick(): void {
    this.docs = [];
    this.view.markForCheck();
    this.app.tick();
  }
}
