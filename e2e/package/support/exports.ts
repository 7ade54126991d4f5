import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { UNPACKED } from './paths';

type Target = string | Record<string, string>;

export const packedManifest = () => JSON.parse(readFileSync(join(UNPACKED, 'package.json'), 'utf8'));

/** The tarball's files, as its package.json would name them. */
export const packedFiles = () =>
  readdirSync(UNPACKED, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => `.${join(entry.parentPath, entry.name).slice(UNPACKED.length).replaceAll(sep, '/')}`);

/** Each path that an app can import, and the file that it gets. A `*` stands for every file that fits it. */
export function packedExports(): { path: string; file: string }[] {
  const { name, exports } = packedManifest();
  return Object.entries<Target>(exports).flatMap(([key, target]) => {
    const path = name + key.slice(1);
    const file = typeof target === 'string' ? target : target['default'];
    const [start, end] = file.split('*');
    if (end === undefined) return { path, file };
    return packedFiles()
      .filter((found) => found.startsWith(start) && found.endsWith(end))
      .map((found) => ({
        path: path.replace('*', found.slice(start.length, found.length - end.length)),
        file: found,
      }));
  });
}
