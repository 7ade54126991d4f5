import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { TextFile } from './text-file';

/**
 * Since 21.2 the Angular CLI runs Prettier over every file that a schematic changed, with no way to opt out.
 * That turns CRLF into LF, destroys text that is not UTF-8 and moves the lines that we list. It happens after
 * the last task, so the only moment left to put the bytes right is when the process exits.
 */
export function keepFromFormatter(files: TextFile[]): void {
  const root = findWorkspaceRoot(process.cwd());
  const isAsRead = (file: TextFile): boolean => {
    const path = root && join(root, file.path);
    return !!path && existsSync(path) && readFileSync(path).equals(file.original);
  };
  // A tree that is only in memory has nothing on the disk to put right.
  const onDisk = files.filter(isAsRead);
  if (!root || !onDisk.length) {
    return;
  }
  process.once('exit', () => {
    // After a dry run or a failure the files are still as they were read, and stay so.
    for (const file of onDisk.filter((candidate) => !isAsRead(candidate))) {
      writeFileSync(join(root, file.path), file.toBuffer());
    }
  });
}

function findWorkspaceRoot(folder: string): string | undefined {
  if (existsSync(join(folder, 'angular.json'))) {
    return folder;
  }
  return dirname(folder) === folder ? undefined : findWorkspaceRoot(dirname(folder));
}
