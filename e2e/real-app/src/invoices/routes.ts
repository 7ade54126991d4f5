import { HttpBackend, provideHttpClient, withInterceptors } from '@angular/common/http';
import type { Routes } from '@angular/router';
import { ContextMenuService, provideContextMenu } from 'ngx-context-menu-kit';
import { withSearch, withShortcuts } from 'ngx-context-menu-kit/features';
import { withRouter } from 'ngx-context-menu-kit/router';
import { Api } from './api';
import { InvoicesPage } from './page';
import { Server } from './server';
import { Session, spinnerInterceptor, tokenInterceptor } from './session';
import { InvoiceStore } from './store';

/** Shortcuts wait for answers, unless the query has `noWait`. */
const wait = !new URLSearchParams(location.search).has('noWait');

export default [
  {
    path: '',
    component: InvoicesPage,
    providers: [
      provideContextMenu({ animation: 'none' }, withShortcuts({ wait }), withSearch(), withRouter()),
      ContextMenuService,
      provideHttpClient(withInterceptors([tokenInterceptor, spinnerInterceptor])),
      { provide: HttpBackend, useExisting: Server },
      Api,
      InvoiceStore,
      Server,
      Session,
    ],
  },
] satisfies Routes;
