import { Injectable, signal } from '@angular/core';

export interface Doc {
  readonly id: number;
  readonly name: string;
  readonly starred?: boolean;
  readonly locked?: boolean;
}

/** An immutable store: every change makes new copies. */
@Injectable({ providedIn: 'root' })
export class DocStore {
  readonly all = signal<Doc[]>(
    ['Agenda', 'Budget', 'Contract', 'Diary', 'Essay'].map((name, id) => ({
      id,
      name,
      starred: id === 1,
      locked: id === 4,
    })),
  );

  star(docs: readonly Doc[], starred = false): void {
    this.all.update((all) =>
      all.map((doc) => (docs.some(({ id }) => id === doc.id) ? { ...doc, starred } : doc)),
    );
  }

  remove(docs: readonly Doc[]): void {
    this.all.update((all) => all.filter((doc) => !docs.some(({ id }) => id === doc.id)));
  }

  report(action: string, docs: readonly Doc[]): void {
    kit.log(`${action} ${docs.map(({ name }) => name)}`.trim());
  }
}
