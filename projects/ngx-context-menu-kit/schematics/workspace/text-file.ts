import { decode, type Decoded } from './encoding';

export interface Span {
  start: number;
  end: number;
}

/** Records changes and notes. Every position is one in the text as it was read. */
export interface Editor {
  replace(span: Span, text: string): void;
  insert(position: number, text: string): void;
  /** Puts text around a span, and around whatever is later inserted at its edges. */
  wrap(span: Span, before: string, after: string): void;
  /** Lists something for the user to change. */
  note(position: number, message: string): void;
}

interface Edit extends Span {
  text: string;
  closes?: boolean;
}

/** An editor that changes nothing, and lists the place instead. */
export function listInstead(editor: Editor, position: number, message: string): Editor {
  const list = (): void => editor.note(position, message);
  return { replace: list, insert: list, wrap: list, note: (_, own) => editor.note(position, own) };
}

/** A file of the app with the changes waiting to be made to it. All other bytes stay as they are. */
export class TextFile implements Editor {
  readonly text: string;
  private readonly decoded: Decoded;
  private readonly edits: Edit[] = [];
  private readonly notes: { position: number; message: string }[] = [];

  constructor(
    readonly path: string,
    readonly original: Buffer,
  ) {
    this.decoded = decode(original);
    this.text = this.decoded.text;
  }

  get changed(): boolean {
    return this.edits.length > 0;
  }

  get lineEnding(): string {
    return /\r\n|\r|\n/.exec(this.text)?.[0] ?? '\n';
  }

  replace({ start, end }: Span, text: string): void {
    this.edits.push({ start, end, text });
  }

  insert(position: number, text: string): void {
    this.replace({ start: position, end: position }, text);
  }

  wrap({ start, end }: Span, before: string, after: string): void {
    this.insert(start, before);
    this.edits.unshift({ start: end, end, text: after, closes: true });
  }

  /** Removes a span, and its line too when nothing else is on it. */
  removeLine({ start, end }: Span): void {
    const before = /(?<=^|[\r\n])[ \t]*$/.exec(this.text.slice(0, start));
    const after = /^[ \t]*(\r\n|\r|\n|$)/.exec(this.text.slice(end));
    this.replace(before && after ? { start: before.index, end: end + after[0].length } : { start, end }, '');
  }

  note(position: number, message: string): void {
    this.notes.push({ position, message });
  }

  /** Whether an edit covers the position or its neighbour, or a note is on its line. */
  isHandled(position: number): boolean {
    const isSameLine = (other: number): boolean =>
      !/[\r\n]/.test(this.text.slice(Math.min(position, other), Math.max(position, other)));
    return (
      this.edits.some(({ start, end }) => start <= position + 1 && position < end) ||
      this.notes.some((note) => isSameLine(note.position))
    );
  }

  toBuffer(): Buffer {
    return this.decoded.encode(this.editedUpTo(this.text.length));
  }

  /** The notes as `path:line: message`, with the lines that they have once the edits are made. */
  listNotes(): string[] {
    const lines = [...this.notes]
      .sort((a, b) => a.position - b.position)
      .map(({ position, message }) => {
        const line = this.editedUpTo(position).split(/\r\n|\r|\n/).length;
        return `${this.path.slice(1)}:${line}: ${message}`;
      });
    return [...new Set(lines)];
  }

  private editedUpTo(limit: number): string {
    const edits = this.edits
      .filter(({ end }) => end <= limit)
      .sort((a, b) => a.start - b.start || a.end - b.end || Number(!!a.closes) - Number(!!b.closes));
    let result = '';
    let cursor = 0;
    for (const { start, end, text } of edits) {
      if (start < cursor) {
        throw new Error(`Two changes to ${this.path} overlap at offset ${start}, so no file was changed.`);
      }
      result += this.text.slice(cursor, start) + text;
      cursor = end;
    }
    return result + this.text.slice(cursor, limit);
  }
}
