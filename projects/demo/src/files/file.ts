/** A file or a folder. */
export interface FileEntry {
  readonly id: number;
  readonly parentId: number | null;
  readonly name: string;
  readonly kind: 'folder' | 'text' | 'image' | 'sheet' | 'audio' | 'archive';
  /** In kilobytes. A folder has none. */
  readonly size?: number;
  readonly starred?: boolean;
  /** A locked file cannot be renamed, moved or deleted. */
  readonly locked?: boolean;
}

export const isFolder = (file: FileEntry): boolean => file.kind === 'folder';

/** One file by its name, and several by their number. */
export const nameOf = (files: readonly FileEntry[]): string =>
  files.length === 1 ? files[0].name : `${files.length} items`;

export const HOME: FileEntry = { id: 0, parentId: null, name: 'Home', kind: 'folder' };

export const SAMPLE_FILES: readonly FileEntry[] = [
  HOME,
  { id: 1, parentId: 0, name: 'Documents', kind: 'folder' },
  { id: 2, parentId: 0, name: 'Photos', kind: 'folder' },
  { id: 3, parentId: 1, name: 'Invoices', kind: 'folder' },
  { id: 4, parentId: 0, name: 'Budget.xlsx', kind: 'sheet', size: 86, starred: true },
  { id: 5, parentId: 0, name: 'Harbour.jpg', kind: 'image', size: 2400 },
  { id: 6, parentId: 0, name: 'Lease.pdf', kind: 'text', size: 312, locked: true },
  { id: 7, parentId: 0, name: 'Notes.txt', kind: 'text', size: 4 },
  { id: 8, parentId: 0, name: 'Rehearsal.mp3', kind: 'audio', size: 7800 },
  { id: 9, parentId: 1, name: 'Packing list.txt', kind: 'text', size: 2 },
  { id: 10, parentId: 2, name: 'Lighthouse.jpg', kind: 'image', size: 3100 },
  { id: 11, parentId: 2, name: 'Market.jpg', kind: 'image', size: 1900 },
  { id: 12, parentId: 3, name: 'March.pdf', kind: 'text', size: 58 },
];
