import type { Type } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideContextMenu } from 'ngx-context-menu-kit';
import { withSearch } from 'ngx-context-menu-kit/features';

export function start(page: Type<unknown>): void {
  void bootstrapApplication(page, { providers: [provideContextMenu({}, withSearch())] });
}
