export type Command = 'Rename' | 'Pay' | 'Delete';

/** What the manual says of records and items, with no regard to how the library does it. A letter is a record. */
export class InvoiceModel {
  readonly present = new Set('ABCD');
  readonly ticked = new Set<string>();
  readonly locked = new Set<string>();
  /** The records of the payments that are under way. */
  readonly paying = new Set<string>();
  menu?: { subject: string; records: string[]; isAboutSelection: boolean };

  get selection(): string[] {
    return [...'ABCD'].filter((name) => this.present.has(name) && this.ticked.has(name));
  }

  open(subject: string): void {
    const isAboutSelection = this.selection.includes(subject);
    this.menu = { subject, isAboutSelection, records: isAboutSelection ? this.selection : [subject] };
  }

  /** Puts a record in one of the store's sets, or takes it out. */
  toggle(set: 'present' | 'ticked' | 'locked', name: string): void {
    if (!this[set].delete(name)) this[set].add(name);
    const { menu } = this;
    if (!menu) return;
    const remaining = menu.isAboutSelection ? this.selection : [...this.present];
    menu.records = menu.records.filter((record) => remaining.includes(record));
    if (!menu.records.includes(menu.subject)) this.menu = undefined;
  }

  recordsOfKey(focusedRow: string): string[] {
    return this.selection.length ? this.selection : [focusedRow];
  }

  allows(command: Command, records: string[]): boolean {
    if (!records.length || records.some((name) => this.locked.has(name))) return false;
    if (command === 'Rename') return records.length === 1;
    if (command === 'Pay') return !records.some((name) => this.paying.has(name));
    return true;
  }

  noteRun(command: Command, records: string[]): void {
    if (command !== 'Pay') return;
    for (const name of records) this.paying.add(name);
  }
}
