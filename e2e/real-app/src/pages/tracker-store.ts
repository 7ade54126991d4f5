import { computed, Injectable, signal } from '@angular/core';

export interface Issue {
  readonly id: number;
  readonly title: string;
  readonly project: string;
  readonly isStarred?: boolean;
}

/** Its records never change: each update makes new copies. */
@Injectable({ providedIn: 'root' })
export class IssueStore {
  readonly issues = signal<readonly Issue[]>([
    { id: 1, title: 'Crash', project: 'Inbox' },
    { id: 2, title: 'Typo', project: 'Inbox' },
    { id: 3, title: 'Leak', project: 'Inbox' },
  ]);
  readonly selectedIds = signal<readonly number[]>([]);
  readonly selected = computed(() => this.issues().filter(({ id }) => this.selectedIds().includes(id)));

  isStarred(id: number): boolean {
    return this.issues().some((issue) => issue.id === id && issue.isStarred);
  }

  select(issues: readonly Issue[]): void {
    this.selectedIds.set(issues.map(({ id }) => id));
  }

  update(issues: readonly Issue[], change: Partial<Issue>): void {
    const ids = issues.map(({ id }) => id);
    this.issues.update((all) =>
      all.map((issue) => (ids.includes(issue.id) ? { ...issue, ...change } : issue)),
    );
  }

  remove({ id }: Issue): void {
    this.issues.update((all) => all.filter((issue) => issue.id !== id));
  }
}
