import { readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { siteOf } from './build-app';

/** The bytes of a built app's scripts and stylesheets, each gzipped at the highest level. */
export function gzippedSize(app: string): number {
  return filesOf(app, /\.(js|css)$/).reduce(
    (sum, file) => sum + gzipSync(readFileSync(file), { level: 9 }).length,
    0,
  );
}

/** How many characters of a built app's minified scripts come from each source file, by its source maps. */
export function sizeBySource(app: string): Map<string, number> {
  const sizes = new Map<string, number>();
  for (const file of filesOf(app, /\.js$/)) {
    const map = new SourceMap(JSON.parse(readFileSync(`${file}.map`, 'utf8')));
    for (const [line, text] of readFileSync(file, 'utf8').split('\n').entries()) {
      for (let column = 0; column < text.length; column++) {
        const entry = map.findEntry(line, column);
        const source = ('originalSource' in entry && entry.originalSource) || '(unmapped)';
        sizes.set(source, (sizes.get(source) ?? 0) + 1);
      }
    }
  }
  return sizes;
}

function filesOf(app: string, pattern: RegExp): string[] {
  const site = siteOf(app);
  return readdirSync(site)
    .filter((name) => pattern.test(name))
    .map((name) => join(site, name));
}
