import { computed, Injectable, type Signal, signal } from '@angular/core';

export interface Invoice {
  readonly id: number;
  readonly name: string;
  readonly locked?: boolean;
}

/** An immutable signal store. Each invoice is named by a letter, so `'AC'` names two. */
@Injectable()
export class InvoiceStore {
  readonly all = signal<Invoice[]>([]);
  readonly ticked = signal('');
  readonly selection = computed(() => this.all().filter(({ name }) => this.ticked().includes(name)));

  load(names: string): void {
    this.all.set([...names].map((name) => ({ id: name.charCodeAt(0), name })));
  }

  canEdit(id: number): Signal<boolean> {
    return computed(() => this.all().some((invoice) => invoice.id === id && !invoice.locked));
  }

  edit(names: string, fields: Partial<Invoice>): void {
    this.all.update((all) =>
      all.map((invoice) => (names.includes(invoice.name) ? { ...invoice, ...fields } : invoice)),
    );
  }

  remove(names: string): void {
    this.all.update((all) => all.filter(({ name }) => !names.includes(name)));
  }

  toggle(name: string): void {
    this.ticked.update((names) => (names.includes(name) ? names.replace(name, '') : names + name));
  }
}
