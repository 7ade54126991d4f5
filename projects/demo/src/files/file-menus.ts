import { contextMenuToken } from 'ngx-context-menu-kit/actions';
import type { FileEntry } from './file';

/** Where other parts of the app add to a file's menu. */
export const FILE_EXTRAS = contextMenuToken<FileEntry>('file extras');

export const icon = (name: string): string => `icon icon-${name}`;
