import { HttpClient, httpResource } from '@angular/common/http';
import { Component, inject, signal } from '@angular/core';
import {
  ContextMenuDirective,
  type ContextMenuItem,
  type ContextMenuOptions,
  fromResource,
} from 'ngx-context-menu-kit';
import { lastValueFrom, map } from 'rxjs';
import { IssueRow } from './tracker-row';
import { type Issue, IssueStore } from './tracker-store';

interface Permissions {
  canDelete: boolean;
}

/** An issue tracker on a signal store. The tests answer its requests. */
@Component({
  selector: 'app-tracker',
  imports: [ContextMenuDirective, IssueRow],
  styles: `
    .list {
      height: 20rem;
    }

    app-issue-row {
      display: block;
      padding: 0.5rem;
    }
  `,
  template: `
    <div class="list" tabindex="0" [contextMenu]="listMenu" (contextMenuOpening)="store.select([])">
      @for (issue of store.issues(); track issue.id) {
        <app-issue-row [issue]="issue" [menu]="menu" [menuOptions]="options" />
      }
    </div>
    <p role="status">{{ store.selected().length }} selected</p>
    <p role="alert">{{ problem() }}</p>
  `,
})
export default class Tracker {
  private readonly http = inject(HttpClient);
  readonly store = inject(IssueStore);
  readonly problem = signal('');

  readonly options: ContextMenuOptions<Issue> = {
    selection: this.store.selected,
    subjectKey: (issue) => issue.id,
  };
  readonly star: ContextMenuItem<Issue> = {
    type: 'checkbox',
    text: 'Starred',
    appliesTo: 'many',
    checked: (issue) => this.store.isStarred(issue.id),
    click: (_, { subjects, checked }) => this.store.update(subjects, { isStarred: checked }),
  };

  readonly remove: ContextMenuItem<Issue> = {
    text: 'Delete',
    destructive: true,
    enabled: (issue) =>
      this.http
        .get<Permissions>(`/api/issues/${issue.id}/permissions`)
        .pipe(map(({ canDelete }) => canDelete)),
    click: (issue) => this.store.remove(issue),
  };

  readonly projects = httpResource<string[]>(() => '/api/projects');
  readonly move: ContextMenuItem<Issue> = {
    text: 'Move to',
    appliesTo: 'many',
    children: fromResource(this.projects, (projects) => projects.map((project) => this.moveTo(project))),
  };

  readonly publish: ContextMenuItem<Issue> = { text: 'Publish', click: (issue) => this.send(issue) };

  readonly menu = [this.star, this.move, this.publish, this.remove];
  readonly listMenu: ContextMenuItem[] = [
    { text: 'Select all', click: () => this.store.select(this.store.issues()) },
  ];

  private moveTo(project: string): ContextMenuItem<Issue> {
    return {
      id: project,
      text: project,
      click: (_, { subjects }) => this.store.update(subjects, { project }),
    };
  }

  private async send(issue: Issue): Promise<void> {
    this.problem.set('');
    try {
      await lastValueFrom(this.http.post(`/api/issues/${issue.id}/publish`, {}));
    } catch {
      this.problem.set(`${issue.title} could not be published.`);
    }
  }
}
