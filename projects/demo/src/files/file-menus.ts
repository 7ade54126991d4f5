import { contextMenuToken } from 'ngx-context-menu-kit/actions';
import type { FileEntry } from './file';

/** Where other parts of the app add to a file's menu. */
export const FILE_EXTRAS = contextMenuToken<FileEntry>('file extras');

/** The classes that draw one of the site's icons. */
export const icon = (name: string): string => `icon icon-${name}`;
