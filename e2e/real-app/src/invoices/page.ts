import { SelectionModel } from '@angular/cdk/collections';
import {
  Component,
  computed,
  createEnvironmentInjector,
  effect,
  EnvironmentInjector,
  inject,
  input,
  runInInjectionContext,
  type Signal,
  signal,
  viewChild,
} from '@angular/core';
import {
  ContextMenuDirective,
  type ContextMenuItem,
  ContextMenuModule,
  type ContextMenuOptions,
  ContextMenuService,
  type ContextMenuSource,
  fromResource,
  MenuBuilder,
} from 'ngx-context-menu-kit';
import {
  type ContextMenuAction,
  type ContextMenuActionsConfig,
  contextMenuToken,
  injectContextMenuActions,
  type SharedContextMenu,
} from 'ngx-context-menu-kit/actions';
import { fromPrimeNg } from 'ngx-context-menu-kit/adapters';
import { isObservable } from 'rxjs';
import { CountChecks } from '../../../fixture/src/count-checks';
import { Api } from './api';
import { Server } from './server';
import { Session } from './session';
import { type Invoice, InvoiceStore } from './store';
import { Toolbar } from './toolbar';

@Component({ selector: 'app-input-kind', template: '{{ kind() }}' })
export class InputKind {
  readonly value = input<unknown>();
  readonly kind = computed(() => (isObservable(this.value()) ? 'observable' : 'value'));
}

/** An ordinary app: a store, a selection, a toolbar, and a server behind interceptors. Each test gives it a menu. */
@Component({
  imports: [ContextMenuModule, CountChecks, Toolbar],
  template: `
    <ng-container countChecks />
    <div class="row">
      @if (toolbarConfig(); as config) {
        <app-invoice-toolbar [config]="config" />
      }
    </div>
    @for (invoice of store.all(); track invoice.id) {
      <p
        class="row"
        tabindex="0"
        [attr.data-testid]="invoice.name"
        [contextMenu]="kit.source()"
        [contextMenuSubject]="invoice"
        [contextMenuOptions]="kit.options()"
      >
        Invoice {{ invoice.name }}
        <input
          type="checkbox"
          [attr.aria-label]="invoice.name"
          [checked]="store.ticked().includes(invoice.name)"
          (change)="store.toggle(invoice.name)"
        />
      </p>
    }
    <p
      class="row"
      tabindex="0"
      data-testid="loading"
      [contextMenu]="kit.source()"
      [contextMenuSubject]="placeholder()"
      [contextMenuOptions]="kit.options()"
    >
      Loading more
    </p>
    <p
      class="row"
      tabindex="0"
      data-testid="rest"
      [contextMenu]="kit.source()"
      [contextMenuOptions]="kit.options()"
    >
      The rest of the list
    </p>
    <p class="row" data-testid="service" (contextmenu)="openByService($event)">Invoice A, by the service</p>
    <button (click)="kit.held.onClick($event)">Run code</button>
    <p data-testid="last run">{{ lastRun }}</p>
    <p data-testid="spinner">{{ session.requestsUnderWay() }}</p>

    <context-menu #template [disabled]="isTemplateDisabled()">
      <ng-template contextMenuItem text="Open" (execute)="report('Open', $event.items)" />
      <ng-template contextMenuItem text="Parent" [subMenu]="children" />
    </context-menu>
    <context-menu #children>
      <ng-template
        contextMenuItem
        text="Target"
        shortcut="F2"
        [enabled]="templateEnabled()"
        (execute)="report('Target', $event.items)"
      />
    </context-menu>
    <context-menu #byRole>
      <ng-template
        contextMenuItem
        text="Approve"
        shortcut="F2"
        [enabled]="allowedFor(session.role())"
        (execute)="report('Approve', $event.items)"
      />
    </context-menu>
  `,
})
export class InvoicesPage {
  private readonly injector = inject(EnvironmentInjector);
  private actionsInjector?: EnvironmentInjector;
  readonly kit = kit;
  readonly api = inject(Api);
  readonly menus = inject(ContextMenuService);
  readonly server = inject(Server);
  readonly session = inject(Session);
  readonly store = inject(InvoiceStore);
  readonly tools = { fromPrimeNg, fromResource, InputKind, SelectionModel };

  readonly template = viewChild.required('template');
  readonly byRole = viewChild.required('byRole');
  readonly trigger = viewChild.required(ContextMenuDirective);
  readonly toolbar = viewChild(Toolbar);

  readonly toolbarConfig = signal<ContextMenuActionsConfig | undefined>(undefined);
  readonly placeholder = signal<null | undefined>(null);
  readonly templateEnabled = signal<ContextMenuItem['enabled']>(true);
  readonly isTemplateDisabled = signal(false);
  readonly bySelection: ContextMenuOptions<Invoice> = {
    selection: this.store.selection,
    subjectKey: ({ id }) => id,
  };
  /** A plain field, which shows only once the app has been checked. */
  lastRun = '';

  constructor() {
    Object.assign(kit, { rows: this.store.all });
    this.reset();
  }

  /** Starts again, which is quicker than loading the page. */
  reset(): void {
    this.menus.closeAllContextMenus();
    this.actionsInjector?.destroy();
    this.actionsInjector = undefined;
    this.toolbarConfig.set(undefined);
    this.store.load('ABCD');
    this.store.ticked.set('');
    this.session.role.set('admin');
    this.server.release();
    this.server.data = {};
    this.server.requests = [];
    kit.source.set(null);
    kit.options.set({});
    kit.lines.length = 0;
    kit.held = {};
  }

  /** An item that logs its text and its records when it runs. */
  item(text: string, fields: ContextMenuItem<Invoice> = {}): ContextMenuItem<Invoice> {
    return { text, click: (_, { subjects }) => this.report(text, subjects), ...fields };
  }

  /** Gives the rows the menu that each way in expects: a builder with "Target" under "Parent". */
  useTarget(fields: ContextMenuItem<Invoice>, options: ContextMenuOptions<Invoice> = {}): void {
    const children = new MenuBuilder<Invoice>();
    const target = this.item('Target', { id: 'target', shortcut: 'F2', accessKey: 't', ...fields });
    kit.held.target = children.newMenuItem().set(target);
    kit.held.menu = new MenuBuilder<Invoice>().setOptions(options).add({ text: 'Parent', children });
    kit.source.set(kit.held.menu);
  }

  /** Gives the rows these items, and both the rows and a toolbar the store's selection. */
  useToolbar(source: ContextMenuSource<Invoice>, options = this.bySelection): void {
    kit.source.set(source);
    kit.options.set(options);
    this.toolbarConfig.set(options);
  }

  /** The rows' menu as the actions of the first row. */
  actions(): Signal<readonly ContextMenuAction[]> {
    this.actionsInjector = createEnvironmentInjector([], this.injector);
    const subject = computed(() => this.store.all()[0]);
    return injectContextMenuActions(kit.source, { subject, injector: this.actionsInjector });
  }

  sharedMenu(name: string): SharedContextMenu<Invoice> {
    return this.injector.get(contextMenuToken<Invoice>(name));
  }

  effect(run: () => void): void {
    effect(run, { injector: this.injector });
  }

  inContext<T>(run: () => T): T {
    return runInInjectionContext(this.injector, run);
  }

  allowedFor(role: string): () => Promise<unknown> {
    return () => this.api.fetch(`/may/${role}`);
  }

  openByService(event: Event): void {
    this.menus.open(kit.source(), { ...kit.options(), event, subject: this.store.all()[0] });
  }

  report(text: string, invoices: readonly Invoice[]): void {
    this.lastRun = `${text} ${invoices.map(({ name }) => name).join('')}`.trim();
    kit.log(this.lastRun);
  }
}
