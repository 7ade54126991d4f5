import type { ContextMenuItem } from 'ngx-context-menu-kit';

export interface Doc {
  id: number;
  name: string;
}

export const createDocs = (): Doc[] =>
  ['Agenda', 'Budget', 'Contract'].map((name, index) => ({ id: index + 1, name }));

export const numberedDocs = (count: number): Doc[] =>
  Array.from({ length: count }, (_, index) => ({ id: index + 1, name: `Line ${index + 1}` }));

/** Each item logs its text and the name of its subject. */
export const docMenu = (): ContextMenuItem[] => [
  kit.item('Open'),
  { text: 'Move to', children: kit.items('Archive', 'Trash') },
];
